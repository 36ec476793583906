import { posix } from 'node:path'
import { type HostShell, type Reply, textOf } from '../host/shell.ts'
import { type Directive, flatten, type ParsedConfig, parseConfig } from './syntax.ts'

/** What one include pattern came to on the host. */
export interface Inclusion {
  /** The pattern, with the links in its folder resolved. */
  realPattern: string
  /** `target` is set for a link. */
  files: { path: string; target?: string; config: ParsedConfig }[]
  /** False if it names a file that the deploy user cannot read, or that is past the limits. */
  complete: boolean
}

export interface HostConfig {
  mainFile: string
  /** nginx did not name its main file, so this may not be the config that it runs. */
  guessed: boolean
  /** The deploy path with links resolved. */
  realPath?: string
  /** By absolute pattern; the main file is one too. A pattern that is missing here was past the limits. */
  inclusions: Map<string, Inclusion>
}

const TESTED_FILE = /configuration file (\/.*) (?:syntax is ok|test is successful|test failed)/
const USUAL_MAIN_FILE = '/etc/nginx/nginx.conf'
const MAX_DEPTH = 6
const MAX_PATTERNS = 500

/** Reads nginx's config as the deploy user, in one round trip per level of includes. Undefined if it is unreadable. */
export async function readHostConfig(shell: HostShell, nginxTestOutput: string): Promise<HostConfig | undefined> {
  const named = TESTED_FILE.exec(nginxTestOutput)?.[1]
  const mainFile = named ?? USUAL_MAIN_FILE
  const config: HostConfig = { mainFile, guessed: !named, inclusions: new Map() }
  let patterns = [mainFile]
  for (let depth = 0; depth < MAX_DEPTH && patterns.length > 0; depth++) {
    const reply = await shell.request('nginx_files', patterns)
    if (reply.status !== 0) return undefined
    config.realPath = textOf(reply, 'app')
    for (const [pattern, inclusion] of inclusionsIn(reply, patterns)) config.inclusions.set(pattern, inclusion)
    const unread = includePatterns(config).filter((pattern) => !config.inclusions.has(pattern))
    patterns = unread.filter((pattern) => !pattern.includes('\0')).slice(0, MAX_PATTERNS - config.inclusions.size)
  }
  return config.inclusions.get(mainFile)?.files.length ? config : undefined
}

/** nginx reads a relative include from the main file's folder, whichever file it stands in. */
export function patternOf(include: Directive, config: HostConfig): string {
  return posix.resolve(posix.dirname(config.mainFile), include.args[0] ?? '')
}

export function includePatterns(config: HostConfig): string[] {
  const files = [...config.inclusions.values()].flatMap((inclusion) => inclusion.files)
  const includes = files.flatMap((file) => flatten(file.config.directives)).filter(({ name }) => name === 'include')
  return [...new Set(includes.map((include) => patternOf(include, config)))]
}

function inclusionsIn(reply: Reply, patterns: string[]): Map<string, Inclusion> {
  const inclusions = new Map<string, Inclusion>()
  let inclusion: Inclusion | undefined
  let file: { path: string; target?: string } = { path: '' }
  for (const { name, body } of reply.sections) {
    const value = body.toString().replace(/\n$/, '')
    const pattern = patterns[inclusions.size]
    if (name === 'pattern' && pattern !== undefined) {
      const realPattern = value ? posix.join(literalPattern(value), posix.basename(pattern)) : pattern
      inclusion = { realPattern, files: [], complete: true }
      inclusions.set(pattern, inclusion)
    } else if (name === 'file') file = { path: value }
    else if (name === 'target') file.target = value
    else if (name === 'text') inclusion?.files.push({ ...file, config: parseConfig(file.path, value) })
    else if (name === 'unread' && inclusion) inclusion.complete = false
  }
  return inclusions
}

/** The glob that matches this path and nothing else. */
export function literalPattern(path: string): string {
  return path.replace(/[*?[]/g, '[$&]').replaceAll('\\', '\\\\')
}
