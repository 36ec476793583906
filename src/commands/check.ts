import { codecFor } from '../build/compression.ts'
import { releaseRef } from '../host/state/host-state.ts'
import type { HostConfig } from '../nginx/host-config.ts'
import { findTraps } from '../nginx/traps.ts'
import type { Status } from '../report/report.ts'
import { sharedPaths } from '../rollout/decisions/host-problems.ts'
import { freezeRefusal } from '../rollout/decisions/refusals.ts'
import { newReleaseId } from '../rollout/decisions/release-id.ts'
import { checkLiveHealth, describeFleet, surveyFleet } from '../rollout/fleet/inspection.ts'
import { preflight } from '../rollout/preflight/preflight.ts'
import { renderFor } from '../rollout/release/site.ts'
import { announce } from '../rollout/run/announce.ts'
import type { Context } from '../rollout/run/context.ts'
import type { Member } from '../rollout/run/run.ts'
import { Deltas } from '../rollout/staging/deltas.ts'
import { type Shipment, startShipment } from '../rollout/staging/shipment.ts'

/** The gate and dry run. It takes no lock, writes nothing on the hosts and runs no hook there. */
export async function check(context: Context): Promise<Status> {
  const { run, seats, settings } = context
  const { nginx, release, health } = settings
  announce(context, 'check a deploy to')
  const hasBuild = settings.build.source !== undefined || settings.build.archive !== undefined
  const shipment = hasBuild ? await (await startShipment(context))() : undefined
  run.report.revision = shipment?.revision
  run.report.leftOut = leftOut(context, hasBuild)
  warnOfShippedTraps(context)
  if (seats.length === 0) return 'ok'

  const members = await surveyFleet(run, seats)
  const isLevel = describeFleet(run, members)
  const frozen = freezeRefusal(members.map(({ state }) => state))
  if (frozen) run.problem({ phase: 'preflight', message: frozen })
  const onHostConfig = (member: Member, config: HostConfig | undefined) => warnOfHostTraps(context, member, config)
  const scope = {
    build: shipment?.build,
    shared: sharedPaths(release),
    nginx,
    replacesConfig: nginx.site !== undefined,
    onHostConfig,
  }
  await preflight(run, members, scope).catch(() => {})
  await checkLiveHealth(run, members, health, true)
  if (shipment) await planUploads(context, members, shipment).catch(() => {})
  if (!isLevel) return 'split'
  return run.report.problems.length > 0 ? 'aborted' : 'ok'
}

function leftOut({ seats, settings }: Context, hasBuild: boolean): string[] {
  const onHosts = 'reachability, host keys, tools, sudo, disk, nginx -t, freeze, drift, health and the plan'
  return [
    ...(seats.length === 0 ? [`everything on the hosts (${onHosts}), as there are no credentials`] : []),
    ...(hasBuild ? [] : ['the build and the plan, as neither source nor archive is set']),
    ...(seats.length > 0 && settings.health.command ? ['health-command, as check runs no hook on a host'] : []),
  ]
}

function warnOfShippedTraps({ run, settings }: Context): void {
  const { site, enabled } = settings.nginx
  if (!site || !('file' in site.config)) return
  const path = settings.fleet.hosts[0]?.path || '/deploy-path'
  for (const trap of findTraps({ shipped: site.config, path, reloads: enabled })) run.warn(trap)
}

function warnOfHostTraps({ run, settings }: Context, member: Member, host: HostConfig | undefined): void {
  const { site, enabled } = settings.nginx
  if (!host) run.warn("nginx's config is not readable, so it was not searched for traps.", member)
  const shipped = site && 'file' in site.config ? site.config : undefined
  const traps = findTraps({ shipped, host, path: member.state.path, reloads: enabled, healthUrl: settings.health.url })
  for (const trap of traps) if (!run.report.warnings.includes(trap)) run.warn(trap, member)
}

async function planUploads(
  { run, settings, atEnd }: Context,
  members: Member[],
  { id, revision, build }: Shipment,
): Promise<void> {
  const deltas = new Deltas(build)
  atEnd(() => deltas.close())
  const reachable = members.filter(({ report }) => report.state !== 'unknown')
  await run.each(reachable, 'inspect', async (member, signal) => {
    renderFor(
      member,
      releaseRef(member.state, id ?? newReleaseId(Date.now()), revision),
      settings.nginx,
      settings.release.assets,
    )
    const { delta } = await deltas.for(member, signal)
    member.report.plan = { ...delta.counts, bytes: await delta.packed(codecFor(member.state.hasZstd)).packedSize() }
  })
}
