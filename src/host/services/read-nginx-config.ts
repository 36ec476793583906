import { posix } from 'node:path'
import { type HostConfig, type Inclusion, includePatterns, literalPattern } from '../../nginx/host-config.ts'
import { parseConfig } from '../../nginx/syntax.ts'
import { type HostShell, type Reply, textOf } from '../session/shell.ts'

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
    const reply = await shell.request('nginx_files', {}, { items: patterns })
    if (reply.status !== 0) return undefined
    config.realPath = textOf(reply, 'app')
    for (const [pattern, inclusion] of inclusionsIn(reply, patterns)) config.inclusions.set(pattern, inclusion)
    const unread = includePatterns(config).filter((pattern) => !config.inclusions.has(pattern))
    patterns = unread.filter((pattern) => !pattern.includes('\0')).slice(0, MAX_PATTERNS - config.inclusions.size)
  }
  return config.inclusions.get(mainFile)?.files.length ? config : undefined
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
