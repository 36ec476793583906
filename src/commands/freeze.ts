import type { Freeze } from '../host/state/records.ts'
import type { Status } from '../report/report.ts'
import { withLockedFleet } from '../rollout/fleet/locked-fleet.ts'
import { repairFleet } from '../rollout/recovery/repair.ts'
import { announce } from '../rollout/run/announce.ts'
import type { Context } from '../rollout/run/context.ts'

export function lock(context: Context): Promise<Status> {
  const { actor, url } = context.run.origin
  announce(context, 'freeze deploys on')
  return setFreeze(context, { actor, url, at: new Date().toISOString(), reason: context.settings.reason })
}

export function unlock(context: Context): Promise<Status> {
  announce(context, 'allow deploys on')
  return setFreeze(context, undefined)
}

function setFreeze(context: Context, freeze: Freeze | undefined): Promise<Status> {
  const { run, members } = context
  return withLockedFleet(context, async () => {
    await repairFleet(context)
    Object.assign(run.report, { release: run.report.previousRelease, previousRelease: undefined })
    await run.each(members, 'lock', async (member) => {
      await member.host.setFreeze(freeze)
      run.done(member, 'lock', freeze ? 'deploys are frozen' : 'deploys are allowed')
    })
    return 'ok'
  })
}
