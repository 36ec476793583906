import type { HookResult } from '../host.ts'
import { type Reply, textOf } from '../session/shell.ts'

export function hookResult(reply: Reply): HookResult {
  return { status: reply.status, output: reply.output, timedOut: textOf(reply, 'timed-out') !== undefined }
}

export function hookFailure(name: string, { status, timedOut }: HookResult): string {
  if (timedOut && status === 124)
    return `${name} did not finish in time, and was killed with its children. Raise hook-timeout if it needs longer.`
  const hint =
    ' A command was not found. Hooks run in a non-login sh, without nvm or rbenv: extend PATH in env, as in PATH=$HOME/.rbenv/shims:$PATH'
  return `${name} failed with exit ${status}.${status === 127 ? hint : ''}`
}
