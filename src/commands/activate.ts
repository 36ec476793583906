import { folderOf } from '../host/state/host-state.ts'
import type { Status } from '../report/report.ts'
import { fallbackOf } from '../rollout/decisions/rollback-candidates.ts'
import { passGates, withLockedFleet } from '../rollout/fleet/locked-fleet.ts'
import { preflight } from '../rollout/preflight/preflight.ts'
import { announce } from '../rollout/run/announce.ts'
import type { Context } from '../rollout/run/context.ts'
import type { Member } from '../rollout/run/run.ts'
import { passBarrier } from '../rollout/staging/barrier.ts'
import { openPackage } from '../rollout/staging/shipment.ts'
import { tidyFleet } from '../rollout/tidy/tidy.ts'
import { type Activation, activateRelease } from '../rollout/transaction/activation.ts'

export async function activate(context: Context): Promise<Status> {
  const { run, settings } = context
  const { nginx, release } = settings
  announce(context, `activate ${release.id ?? "the package's release"} on`)
  const { id, build } = release.id
    ? { id: release.id, build: undefined }
    : await openPackage(context, { unpack: false })
  run.report.release = id
  return withLockedFleet(context, async (members) => {
    run.report.revision = members.map(({ state }) => folderOf(state, id)?.revision).find(Boolean)
    passBarrier(run, members, id, build?.digest)
    if (isAlreadyLive(context, members, id)) return 'deployed'
    passGates(context, members)
    await preflight(run, members, { nginx, replacesConfig: nginx.site !== undefined })
    return makeLive(context, members, id)
  })
}

export function isAlreadyLive({ run }: Context, members: Member[], id: string): boolean {
  if (!members.every(({ state }) => state.live === id && state.journals.length === 0)) return false
  run.note(`${id} is already live on every host, so there is nothing to do.`)
  run.report.previousRelease = fallbackOf(members.map(({ state }) => state))?.label
  return true
}

/** `migrate`, the swap, the commit and the prune. */
export async function makeLive(
  context: Context,
  members: Member[],
  id: string,
  locate?: Activation['locate'],
): Promise<Status> {
  const { run, settings, patience } = context
  await activateRelease(run, members, { ...settings, id, patience, locate })
  await tidyFleet(run, members, settings.release)
  return 'deployed'
}
