import type { HookSettings } from '../../host/hook-settings.ts'
import { HostError } from '../../host/host-error.ts'
import { hookFailure } from '../../host/services/hook-result.ts'
import type { ReleaseRef } from '../../host/state/host-state.ts'
import { OutputLines } from '../../output-lines.ts'
import type { Member } from '../run/member.ts'
import type { Run } from '../run/run.ts'

/** Runs the hook, if it is set, with its output in the log. */
export async function runHook(
  run: Run,
  member: Member,
  name: 'prepare' | 'migrate',
  hooks: HookSettings,
  release: ReleaseRef,
  signal: AbortSignal,
): Promise<void> {
  const script = hooks[name]
  if (script === undefined) return
  const lines = new OutputLines((line) => run.emit({ type: 'output', host: member.report.name, source: name, line }))
  const call = { name, script, release, timeoutMs: hooks.timeoutMs, onOutput: (chunk: Buffer) => lines.add(chunk) }
  const result = await member.host.runHook(call, signal).finally(() => lines.end())
  if (result.status !== 0) throw new HostError(hookFailure(name, result), result)
}
