import { tryNginxConfig } from '../../host/services/try-nginx-config.ts'
import { isPlainReload, testedProgram } from '../../nginx/commands.ts'
import { needsOf, undeclaredZone } from '../../nginx/needs.ts'
import type { NginxSettings } from '../../nginx/nginx-settings.ts'
import { type NginxReading, readNginx } from '../../nginx/reading.ts'
import { placeOf } from '../../nginx/syntax.ts'
import { takenPort } from '../../nginx/taken-ports.ts'
import { type Rejection, rejectionIn, trialOf } from '../../nginx/trial.ts'
import type { Member } from '../run/member.ts'

/**
 * Has the host's nginx parse its config with the new site config in it. The running nginx never sees that.
 * The trial is not quite the real thing, so it holds nothing against the site that it also holds against `sound`,
 * a site config with which the real test has passed.
 */
export async function trySite(
  { host, nginx }: Member,
  { reading, sound }: { reading: NginxReading; sound: string },
  { test, reload }: NginxSettings,
  signal: AbortSignal,
): Promise<Rejection | undefined> {
  const program = testedProgram(test)
  const control = readingWith(reading, sound)
  const tolerated = needsOf(control)
  const needs = needsOf(reading).filter(
    ({ file, line }) => !tolerated.some((other) => other.file === file && other.line.name === line.name),
  )
  const attempt = async (candidate: NginxReading, files: string[]) => {
    const trial = trialOf(candidate)
    const { output, ...seen } = await tryNginxConfig(host.shell, { text: trial.text, program, files }, signal)
    return { ...seen, partial: trial.partial, rejection: rejectionIn(output, trial, candidate) }
  }
  const files = needs.map(({ file }) => file)
  const { rejection, absent, sockets, partial } = await attempt(reading, files)
  if (rejection && rejection.certainty !== 'doubtful') {
    // The program that was found may be another build than the one that `nginx-test` runs.
    if (!program) return { ...rejection, certainty: 'doubtful' }
    const { rejection: fault } = await attempt(control, [])
    return fault ? { ...fault, certainty: 'doubtful' } : rejection
  }
  const lacking = needs.find(({ file }) => absent.includes(file))
  if (lacking) return forNow(`${placeOf(lacking.line)}: ${lacking.file} does not exist on this host`)
  if (partial) return rejection
  const zone = undeclaredZone(reading)
  if (zone) return { message: zone, certainty: 'certain' }
  const taken = isPlainReload(reload) && takenPort(reading, readingWith(reading, nginx?.liveSite ?? ''), sockets)
  return taken ? forNow(taken) : rejection
}

function readingWith({ host, path }: NginxReading, text: string): NginxReading {
  return readNginx({ host, path, shipped: { file: `${path}/nginx.conf`, text } })
}

function forNow(message: string): Rejection {
  return { message, certainty: 'for-now' }
}
