import { tryNginxConfig } from '../../host/services/try-nginx-config.ts'
import { type NginxReading, readNginx } from '../../nginx/reading.ts'
import { placeOf } from '../../nginx/syntax.ts'
import { type Rejection, rejectionIn, trialOf } from '../../nginx/trial.ts'
import type { Member } from '../run/member.ts'

/** Has the host's nginx parse its config with the new site config in it. The running nginx never sees that. */
export async function trySite(
  { host }: Member,
  reading: NginxReading,
  signal: AbortSignal,
): Promise<Rejection | undefined> {
  const trial = trialOf(reading)
  const { output, absent } = await tryNginxConfig(host.shell, trial, signal)
  const rejection = rejectionIn(output, trial, reading)
  if (rejection?.certainty === 'certain' || rejection?.certainty === 'for-now') {
    // The copy is not quite the real thing, so the site is to blame only if the copy passes without it.
    const without = readNginx({ host: reading.host, path: reading.path, shipped: { file: '', text: '' } })
    const control = trialOf(without)
    const fault = rejectionIn((await tryNginxConfig(host.shell, control, signal)).output, control, without)
    return fault ? { ...fault, certainty: 'doubtful' } : rejection
  }
  const lacking = trial.needs.find(({ args }) => absent.includes(args[0] ?? ''))
  if (!lacking) return rejection
  return { message: `${placeOf(lacking)}: ${lacking.args[0]} does not exist on this host`, certainty: 'for-now' }
}
