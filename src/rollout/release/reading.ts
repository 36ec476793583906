import { surveyNginx } from '../../host/services/read-nginx-config.ts'
import { type NginxReading, readNginx } from '../../nginx/reading.ts'
import type { Member } from '../run/member.ts'

/** The host's nginx as it is while that release is live. Undefined where its config could not be read. */
export function readingFor(member: Member, release: string | null): NginxReading | undefined {
  return member.nginx?.config && partialReadingFor(member, release)
}

/** Without the host's own config, this holds only the site config of Lockstep. */
export function partialReadingFor(member: Member, release: string | null): NginxReading {
  return readNginx({ host: member.nginx?.config, path: member.state.path, shipped: siteOf(member, release) })
}

/** For health checks, which `status` and a repair make with no Preflight before them. */
export async function obtainReading(member: Member, release: string, signal: AbortSignal): Promise<NginxReading> {
  member.nginx ??= await surveyNginx(member.host.shell, signal)
  return partialReadingFor(member, release)
}

/** A release with no site config of its own takes over the live one. */
function siteOf({ nginx, state }: Member, release: string | null): NginxReading['shipped'] {
  if (nginx?.arriving?.release === release) return nginx.arriving
  const recorded = release === state.live ? undefined : nginx?.siteConfigs.get(release ?? '')
  const text = recorded ?? nginx?.liveSite
  return text === undefined ? undefined : { file: `${state.path}/nginx.conf`, text }
}
