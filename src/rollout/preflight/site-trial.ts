import { tryNginxConfig } from '../../host/services/try-nginx-config.ts'
import { isPlainReload, testedProgram } from '../../nginx/commands.ts'
import type { NginxSettings } from '../../nginx/nginx-settings.ts'
import { type NginxReading, readNginx } from '../../nginx/reading.ts'
import { placeOf } from '../../nginx/syntax.ts'
import { takenPort } from '../../nginx/taken-ports.ts'
import { type Rejection, rejectionIn, trialOf } from '../../nginx/trial.ts'
import type { Member } from '../run/member.ts'

/** Has the host's nginx parse its config with the new site config in it. The running nginx never sees that. */
export async function trySite(
  { host, nginx }: Member,
  reading: NginxReading,
  { test, reload }: NginxSettings,
  signal: AbortSignal,
): Promise<Rejection | undefined> {
  const program = testedProgram(test)
  const trial = trialOf(reading)
  const { output, absent, sockets } = await tryNginxConfig(host.shell, trial, program, signal)
  const rejection = rejectionIn(output, trial, reading)
  if (rejection && rejection.certainty !== 'doubtful') {
    // The program that was found may be another build than the one that `nginx-test` runs.
    if (!program) return { ...rejection, certainty: 'doubtful' }
    // The copy is not quite the real thing, so the site is to blame only if the copy passes without it.
    const without = readingWith(reading, '')
    const control = trialOf(without)
    const fault = rejectionIn((await tryNginxConfig(host.shell, control, program, signal)).output, control, without)
    return fault ? { ...fault, certainty: 'doubtful' } : rejection
  }
  const lacking = trial.needs.find(({ args }) => absent.includes(args[0] ?? ''))
  if (lacking) return forNow(`${placeOf(lacking)}: ${lacking.args[0]} does not exist on this host`)
  const live = readingWith(reading, nginx?.liveSite ?? '')
  const canTellPorts = isPlainReload(reload) && !trial.partial
  const taken = canTellPorts && takenPort(reading, live, sockets)
  return taken ? forNow(taken) : rejection
}

function readingWith({ host, path }: NginxReading, text: string): NginxReading {
  return readNginx({ host, path, shipped: { file: `${path}/nginx.conf`, text } })
}

function forNow(message: string): Rejection {
  return { message, certainty: 'for-now' }
}
