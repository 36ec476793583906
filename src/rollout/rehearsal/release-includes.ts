import { readInclusions } from '../../host/services/read-nginx-config.ts'
import { type HostConfig, includePatterns, literalPattern } from '../../nginx/host-config.ts'
import { type NginxReading, readNginx } from '../../nginx/reading.ts'
import type { Rehearsal } from './page.ts'

const MAX_DEPTH = 5

/** The reading with the new release's files wherever nginx's config includes one from `current`. */
export async function withIncludesOfRelease({ move, signal }: Rehearsal, reading: NginxReading): Promise<NginxReading> {
  const { host, path, shipped } = reading
  if (!host) return reading
  const currents = [path, host.realPath || path].map((app) => `${literalPattern(app)}/current/`)
  const inRelease = (pattern: string): string | undefined => {
    const current = currents.find((folder) => pattern.startsWith(folder))
    return current && `${literalPattern(move.to.path)}/${pattern.slice(current.length)}`
  }
  const after: HostConfig = { ...host, inclusions: new Map(host.inclusions) }
  const moved = new Map<string, string>()
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const named = new Set([...after.inclusions.keys(), ...includePatterns(after)])
    const fresh = [...named].filter((pattern) => inRelease(pattern) && !moved.has(pattern))
    if (fresh.length === 0) break
    for (const pattern of fresh) moved.set(pattern, inRelease(pattern) ?? pattern)
    const read = await readInclusions(move.member.host.shell, host.mainFile, [...moved.values()], signal)
    for (const [pattern, inclusion] of read) if (!inRelease(pattern)) after.inclusions.set(pattern, inclusion)
    for (const [pattern, ofRelease] of moved) {
      after.inclusions.set(pattern, read.get(ofRelease) ?? { realPattern: pattern, files: [], complete: false })
    }
  }
  return moved.size === 0 ? reading : readNginx({ host: after, path, shipped })
}
