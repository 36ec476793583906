import { readdirSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { resolve } from 'node:path'
import type { BuildSettings } from '../../build/build-settings.ts'
import { type Draft, GIVEN_RANK } from '../draft.ts'
import { quote } from '../parse/lines.ts'

/** Only the way by which this command gets its build is set, so one settings file serves every command. */
export function buildOf(draft: Draft): BuildSettings {
  const { values, command } = draft
  const environment = values.environment?.replace(/[^\w.-]+/g, '-')
  const artifact = values.artifact ?? (environment ? `lockstep-${environment}` : 'lockstep')
  const none = { exclude: values.exclude ?? [], artifact, artifactDays: values['artifact-days'] }

  if (draft.finishing) return none
  if (command === 'package') return { ...none, ...fromSource(draft), archive: archiveToWrite(draft) }
  if (command === 'check' && checksArtifact(draft)) return { ...none, checksArtifact: true }
  if (command === 'deploy' || command === 'check') {
    return { ...none, ...(prefersArchive(draft) ? { archive: archiveToRead(draft) } : fromSource(draft)) }
  }
  if (command === 'stage' || (command === 'activate' && !draft.ranks.has('release'))) {
    return { ...none, archive: archiveToRead(draft) }
  }
  return none
}

/** A path on this machine. No shell has expanded a `~` that comes from a file or an input. */
export function localPath(path: string, { cwd, env }: Pick<Draft, 'cwd' | 'env'>): string {
  return path.startsWith('~/') ? resolve(env.HOME || homedir(), path.slice(2)) : resolve(cwd, path)
}

/** `--archive` beats a `source` in the file. Written side by side, `archive` is there for `package`. */
function prefersArchive({ ranks }: Draft): boolean {
  return (ranks.get('archive') ?? -1) > (ranks.get('source') ?? -1)
}

function fromSource(draft: Draft): Pick<BuildSettings, 'command' | 'source'> {
  const { values, ranks, command, problems } = draft
  if (!ranks.has('source') && (command !== 'check' || ranks.has('build') || values.strict)) {
    const archive = command === 'deploy' ? ', or give a package as archive' : ''
    problems.push(`source: it is not set. Name the folder whose contents ship, like dist${archive}.`)
  }
  if (values.source === undefined) return {}
  const source = localPath(values.source, draft)
  const fault = ranks.has('build') ? undefined : folderFault(source)
  if (fault) problems.push(`source: ${quote(values.source)} ${fault}.`)
  return { command: values.build, source }
}

function folderFault(folder: string): string | undefined {
  try {
    return readdirSync(folder).some((name) => name !== '.git') ? undefined : 'is empty. Build it first, or set build'
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return `does not exist (as ${folder}). Build it first, or set build`
    return code === 'ENOTDIR' ? 'is not a folder. For a package file, use archive' : `cannot be read (${code})`
  }
}

/** The reusable workflows name an artifact, and must work with a file that has an `archive` for the CLI. */
function prefersArtifact({ ranks, frontEnd, command }: Draft): boolean {
  const movesArtifacts = frontEnd === 'action' && command !== 'check'
  return movesArtifacts && (ranks.get('artifact') ?? -1) > (ranks.get('archive') ?? -1)
}

/** Only as an input: in the file, `artifact` is there for `package`. */
function checksArtifact({ ranks, frontEnd }: Draft): boolean {
  const isGiven = (name: 'artifact' | 'archive' | 'source'): boolean => ranks.get(name) === GIVEN_RANK
  return frontEnd === 'action' && isGiven('artifact') && !isGiven('archive') && !isGiven('source')
}

function archiveToWrite(draft: Draft): string | undefined {
  if (prefersArtifact(draft)) return undefined
  if (draft.frontEnd === 'cli' && !draft.ranks.has('archive')) {
    draft.problems.push('archive: it is not set. Name the file to write, like --archive release.tar.gz.')
  }
  return draft.values.archive && localPath(draft.values.archive, draft)
}

function archiveToRead(draft: Draft): string | undefined {
  if (prefersArtifact(draft)) return undefined
  const { values, command, problems } = draft
  if (draft.frontEnd === 'cli' && !draft.ranks.has('archive')) {
    const release = command === 'activate' ? ', or the staged release with --release' : ''
    problems.push(`archive: it is not set. Name the file that package wrote with --archive${release}.`)
  }
  if (values.archive === undefined) return undefined
  const archive = localPath(values.archive, draft)
  if (!isFile(archive)) problems.push(`archive: ${quote(values.archive)} is not a file. The package command writes it.`)
  return archive
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}
