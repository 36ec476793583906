import type { Status } from '../../report/report.ts'
import type { Context } from '../run/context.ts'
import type { Member } from '../run/member.ts'
import { lockFleet } from './locking.ts'

/** Locks every host, does the work, and unlocks whatever happens. */
export async function withLockedFleet(context: Context, work: () => Promise<Status>): Promise<Status> {
  const { run, members, settings } = context
  try {
    await lockFleet(run, members, settings.fleet.lockWaitMs)
    return await work()
  } finally {
    await unlockFleet(members)
  }
}

export async function unlockFleet(members: Member[]): Promise<void> {
  // A lock may have been taken even if the answer never came, so only a host that is known to be unlocked is left out.
  const held = members.filter(({ unlocked, report }) => !unlocked && report.state !== 'unknown')
  await Promise.allSettled(held.map(({ host }) => host.unlock()))
}
