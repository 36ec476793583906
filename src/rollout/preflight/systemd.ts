import { runsProcesses } from '../../host/services/process-record.ts'
import { systemdProblem } from '../../host/services/processes.ts'
import { folderOf } from '../../host/state/host-state.ts'
import type { Context } from '../run/context.ts'
import type { Member } from '../run/member.ts'

/** `target` is the release that is to go live, if the host has it already: its own settings count too. */
export async function checkSystemd(
  { settings }: Context,
  { host, state }: Member,
  target: string | undefined,
  signal: AbortSignal,
): Promise<{ message: string }[]> {
  const record = folderOf(state, target ?? null)?.record
  const recorded = record ? [settings.recall(record, false).hooks] : []
  const candidates = settings.command === 'rollback' ? recorded : [settings.hooks, ...recorded]
  if (!candidates.some((hooks) => runsProcesses(host.spec, hooks))) return []
  const message = await systemdProblem(host.shell, signal)
  return message ? [{ message }] : []
}
