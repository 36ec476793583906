import type { ReleaseSettings } from '../../settings/settings.ts'
import { planPrune } from '../decisions/prune-plan.ts'
import { fallbackOf } from '../decisions/rollback-candidates.ts'
import type { Member, Run } from '../run/run.ts'
import { assetFolders } from '../transaction/assets.ts'

/** Prunes and unlocks after a commit. Nothing here can fail the run. */
export async function tidyFleet(run: Run, members: Member[], release: ReleaseSettings): Promise<void> {
  const fallback = fallbackOf(members.map(({ state }) => state))
  const tidy = async (member: Member, index: number) => {
    const { host, state } = member
    const plan = planPrune(state, release.keep, fallback?.names[index])
    try {
      const undeleted = await host.tidy({ ...plan, assets: assetFolders(state, release.assets, [state.live]) })
      member.unlocked = true
      for (const what of undeleted)
        run.warn(`Could not prune ${what}. It may hold files of another user: delete it as root.`, member)
      run.done(member, 'tidy', plan.releases.length > 0 ? `pruned ${plan.releases.join(', ')}` : 'nothing to prune')
    } catch (error) {
      run.warn(`Old releases may not have been pruned: ${(error as Error).message}`, member)
    }
  }
  await run.phase('tidy', () => Promise.all(members.map(tidy)))
}

/** Removes what an aborted run put on the hosts, and unlocks them. What is missed here goes with the next prune. */
export async function discardRelease(run: Run, members: Member[], id: string): Promise<void> {
  const discard = async (member: Member) => {
    await member.host.tidy({ releases: [id], history: [], kept: [], assets: [] })
    member.unlocked = true
  }
  await run.phase('tidy', () => Promise.allSettled(members.map(discard)))
}
