import type { HostConfig } from '../../nginx/host-config.ts'
import { readNginx } from '../../nginx/reading.ts'
import { findTraps } from '../../nginx/traps.ts'
import type { Context } from '../run/context.ts'
import type { Member } from '../run/member.ts'

export function warnOfShippedTraps({ run, settings }: Context): void {
  const { site, enabled } = settings.nginx
  if (!site || !('file' in site.config)) return
  const path = settings.fleet.hosts[0]?.path || '/deploy-path'
  for (const trap of findTraps(readNginx({ shipped: site.config, path }), { reloads: enabled })) run.warn(trap)
}

export function warnOfHostTraps({ run, settings }: Context, member: Member, host: HostConfig | undefined): void {
  const { site, enabled } = settings.nginx
  if (!host) run.warn("nginx's config is not readable, so it was not searched for traps.", member)
  const shipped = site && 'file' in site.config ? site.config : undefined
  const traps = findTraps(readNginx({ shipped, host, path: member.state.path }), {
    reloads: enabled,
    healthUrl: settings.health.url,
  })
  for (const trap of traps) if (!run.report.warnings.includes(trap)) run.warn(trap, member)
}
