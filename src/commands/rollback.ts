import { folderOf, releaseRef } from '../host/state/host-state.ts'
import type { Status } from '../report/report.ts'
import { findDrift } from '../rollout/decisions/drift.ts'
import { nextSequence } from '../rollout/decisions/lineage.ts'
import { withLockedFleet } from '../rollout/fleet/locked-fleet.ts'
import { preflight } from '../rollout/preflight/preflight.ts'
import { chooseRollback } from '../rollout/recovery/rollback.ts'
import { announce } from '../rollout/run/announce.ts'
import type { Context } from '../rollout/run/context.ts'
import { assetFolders } from '../rollout/transaction/assets.ts'
import { transact } from '../rollout/transaction/transaction.ts'

export async function rollback(context: Context): Promise<Status> {
  const { run, settings, patience } = context
  const { release, nginx, force, batch, reason } = settings
  announce(context, `roll back to ${release.id ?? 'the previous release'} on`)
  return withLockedFleet(context, async (members, repair) => {
    const states = members.map(({ state }) => state)
    // The release that the user wants gone is the interrupted one, and it has gone.
    if (repair === 'back' && release.id === undefined && !findDrift(states).includes(true)) {
      if (states.some(({ journals }) => journals.length > 0)) {
        run.problem({
          phase: 'repair',
          message: 'The interrupted run is not fully undone. Mend what fails, or name a release to go to.',
        })
        return 'split'
      }
      run.note('Undoing the interrupted run was the rollback. Run it again to go further back.')
      run.report.release = run.report.previousRelease
      run.report.previousRelease =
        members.find(({ report }) => report.before !== report.after)?.report.before ?? undefined
      return 'rolled-back'
    }
    const target = chooseRollback(run, members, release.id, force)
    const destinations = members.map((member, index) => {
      const to = releaseRef(member.state, target.names[index] as string)
      return { member, to, publicDir: folderOf(member.state, to.name)?.info?.publicDir }
    })
    Object.assign(run.report, { release: target.label, revision: destinations[0]?.to.revision || undefined })
    if (destinations.every(({ member, to }) => member.state.live === to.name && member.state.journals.length === 0)) {
      run.note(`${target.label} is already live on every host, so there is nothing to do.`)
      return 'rolled-back'
    }
    await preflight(run, members, { nginx, lenient: force, replacesConfig: true })
    const assets = [...new Set(states.flatMap((state) => assetFolders(state, release.assets, [state.live])))]
    const health = force ? undefined : settings.health
    await transact(run, {
      kind: 'rollback',
      destinations,
      sequence: nextSequence(states),
      health,
      batch,
      reason,
      assets,
      ...patience,
    })
    return 'rolled-back'
  })
}
