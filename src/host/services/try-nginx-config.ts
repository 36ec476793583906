import type { Trial } from '../../nginx/trial.ts'
import { factsOf, type HostShell } from '../session/shell.ts'

/** What the host's nginx says of the copy, and which of the files that it needs are certain not to exist. */
export async function tryNginxConfig(
  shell: HostShell,
  { text, needs }: Trial,
  signal: AbortSignal,
): Promise<{ output: string; absent: string[] }> {
  const items = needs.map(({ args }) => args[0] ?? '')
  const reply = await shell.request('try_nginx_config', { config: text }, { items, signal })
  const output = reply.status === 127 ? 'the deploy user finds no nginx program' : reply.output
  return { output, absent: factsOf(reply, 'absent') }
}
