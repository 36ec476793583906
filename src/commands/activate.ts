import { folderOf } from '../host/host-state.ts'
import type { Status } from '../report/report.ts'
import { type Activation, activateRelease } from '../rollout/activation.ts'
import { passBarrier } from '../rollout/barrier.ts'
import { preflight } from '../rollout/preflight.ts'
import { fallbackOf } from '../rollout/rollback-target.ts'
import type { Member } from '../rollout/run.ts'
import { tidyFleet } from '../rollout/tidy.ts'
import type { Context } from './context.ts'
import { openPackage } from './get-build.ts'
import { passGates, withLockedFleet } from './locked-fleet.ts'
import { announce } from './plan.ts'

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
