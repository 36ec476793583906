import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import { textOf } from '../host/session/shell.ts'
import { type Answer, headerOf } from './answer.ts'
import type { HealthTarget } from './checks.ts'

/** Which release has a file equal to a response's body. */
export type Provenance = 'new' | 'old' | 'both' | 'neither'

export type Tracer = (answer: Answer, body: Buffer, signal: AbortSignal) => Promise<Provenance>

export function createTracer(target: HealthTarget): Tracer {
  let last: { sha256: string; found: Provenance } | undefined

  return async (answer, body, signal) => {
    if (body.length === 0) return 'neither'
    const sha256 = createHash('sha256').update(body).digest('hex')
    if (last?.sha256 !== sha256) {
      last = { sha256, found: target.locate?.(sha256) ?? (await askHost(target, sha256, body.length, signal)) }
    }
    return last.found === 'both' ? byModificationTime(answer, target) : last.found
  }
}

async function askHost(target: HealthTarget, sha256: string, size: number, signal: AbortSignal): Promise<Provenance> {
  const fields = { sha256, size: String(size), new: target.variables.LOCKSTEP_RELEASE_PATH, old: target.replacedPath }
  const reply = await target.shell.request('find_body', fields, { signal })
  if (textOf(reply, 'new')) return textOf(reply, 'old') ? 'both' : 'new'
  return textOf(reply, 'old') ? 'old' : 'neither'
}

/** A release's files have its id as their mtime, so Last-Modified tells two equal files apart. */
function byModificationTime(answer: Answer, target: HealthTarget): Provenance {
  const modified = new Date(headerOf(answer, 'last-modified') ?? '')
  const id = modified.toJSON()?.replace(/\D/g, '').slice(0, 14)
  if (id === target.variables.LOCKSTEP_RELEASE) return 'new'
  const bothAreOurs = /^\d{14}$/.test(target.variables.LOCKSTEP_RELEASE)
  return bothAreOurs && target.replacedPath && id === posix.basename(target.replacedPath) ? 'old' : 'both'
}
