import { factsOf, type Reply, textOf } from '../session/shell.ts'
import type { ReleaseRef } from '../state/host-state.ts'
import type { Transaction } from '../state/records.ts'

export interface HookCall {
  name: 'prepare' | 'migrate' | 'health-command'
  script: string
  release: ReleaseRef
  timeoutMs: number
  onOutput?: (chunk: Buffer) => void
  /** For `migrate`: the host records in history, under this transaction, how far it got. */
  transaction?: Transaction | undefined
}

export interface HookResult {
  status: number
  output: string
  timedOut?: boolean
  /** The processes that outlived a timeout, as another user runs them. */
  survivors?: string[]
}

const MOST_SURVIVORS = 10

export function hookResult(reply: Reply): HookResult {
  const timedOut = textOf(reply, 'timed-out') !== undefined
  return { status: reply.status, output: reply.output, timedOut, survivors: factsOf(reply, 'survivor') }
}

export function hookFailure(name: string, { status, timedOut, survivors = [] }: HookResult): string {
  if (timedOut && status === 124 && survivors.length > 0)
    return `${name} did not finish in time. What it started as another user could not be killed, and still runs: ${survivors.slice(0, MOST_SURVIVORS).join(', ')}${survivors.length > MOST_SURVIVORS ? ' and more' : ''}. Wait for that, or end it as root, before you try again. Raise hook-timeout if it needs longer.`
  if (timedOut && status === 124)
    return `${name} did not finish in time, and was killed with its children. Raise hook-timeout if it needs longer.`
  const hint =
    ' A command was not found. Hooks run in a non-login sh, without nvm or rbenv: extend PATH in env, as in PATH=$HOME/.rbenv/shims:$PATH'
  return `${name} failed with exit ${status}.${status === 127 ? hint : ''}`
}
