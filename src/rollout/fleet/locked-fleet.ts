import type { Status } from '../../report/report.ts'
import { leadingState } from '../decisions/drift.ts'
import { freezeRefusal, staleRunRefusal } from '../decisions/refusals.ts'
import { type Repair, repairFleet } from '../recovery/repair.ts'
import type { Context } from '../run/context.ts'
import type { Member, Seat } from '../run/run.ts'
import { lockFleet } from './locking.ts'

/** Locks the fleet, repairs an interrupted run, does the work, and unlocks whatever happens. */
export async function withLockedFleet(
  context: Context,
  work: (members: Member[], repair: Repair) => Promise<Status>,
): Promise<Status> {
  const { run, seats, settings, patience } = context
  try {
    const members = await lockFleet(run, seats, settings.fleet.lockWaitMs)
    // A stage job changes nothing live, and may see only a part of the fleet, so it leaves the repair to `activate`.
    const repair =
      settings.command === 'stage' ? undefined : await repairFleet(run, members, patience, settings.nginx.certificate)
    run.report.previousRelease = leadingState(members.map(({ state }) => state))?.live ?? undefined
    return await work(members, repair)
  } finally {
    await unlockFleet(seats)
  }
}

export async function unlockFleet(seats: Seat[]): Promise<void> {
  // A lock may have been taken even if the answer never came, so only a host that is known to be unlocked is left out.
  const held = seats.filter(({ unlocked, report }) => !unlocked && report.state !== 'unknown')
  await Promise.allSettled(held.map(({ host }) => host.unlock()))
}

/** Halts if the fleet is frozen, or if a newer run has deployed already. */
export function passGates({ run, settings }: Context, members: Member[]): void {
  const states = members.map(({ state }) => state)
  const refusal = freezeRefusal(states) ?? (settings.force ? undefined : staleRunRefusal(states, run.origin))
  if (refusal) throw run.refuse('preflight', refusal)
}
