import { type Socket, socketsIn } from '../../nginx/taken-ports.ts'
import { factsOf, type HostShell, textOf } from '../session/shell.ts'

/** What the host's nginx says of the text, which of the files are certain not to exist, and what listens. */
export async function tryNginxConfig(
  shell: HostShell,
  { text, program, files }: { text: string; program: string | undefined; files: string[] },
  signal: AbortSignal,
): Promise<{ output: string; absent: string[]; sockets: Socket[] }> {
  const reply = await shell.request('try_nginx_config', { config: text, program }, { items: files, signal })
  const output = reply.status === 127 ? 'the deploy user finds no nginx program' : reply.output
  return { output, absent: factsOf(reply, 'absent'), sockets: socketsIn(textOf(reply, 'sockets') ?? '') }
}
