import { type Socket, socketsIn } from '../../nginx/taken-ports.ts'
import type { Trial } from '../../nginx/trial.ts'
import { factsOf, type HostShell, textOf } from '../session/shell.ts'

/** What the host's nginx says of the copy, which files that it needs are certain not to exist, and what listens. */
export async function tryNginxConfig(
  shell: HostShell,
  { text, needs }: Trial,
  program: string | undefined,
  signal: AbortSignal,
): Promise<{ output: string; absent: string[]; sockets: Socket[] }> {
  const items = needs.map(({ args }) => args[0] ?? '')
  const reply = await shell.request('try_nginx_config', { config: text, program }, { items, signal })
  const output = reply.status === 127 ? 'the deploy user finds no nginx program' : reply.output
  return { output, absent: factsOf(reply, 'absent'), sockets: socketsIn(textOf(reply, 'sockets') ?? '') }
}
