import { pause } from '../host/waiting.ts'
import type { Status } from '../report/report.ts'
import { leadingState } from '../rollout/drift.ts'
import { regainLock } from '../rollout/locking.ts'
import { repairFleet } from '../rollout/repair.ts'
import { needsRepair } from '../rollout/repair-plan.ts'
import { type Member, observe, type Seat } from '../rollout/run.ts'
import type { Context } from './context.ts'
import { unlockFleet } from './locked-fleet.ts'

// A host that is slower than this is left to its guard, so that it does not hold up the revert of the others.
const ANSWER_MS = 8000
const ANSWER_MS_PER_HOST = 50

/** The post step: stops what the main step left running, then repairs and unlocks without waiting for the lease. */
export async function finish(context: Context): Promise<Status> {
  const { run, seats, settings, patience } = context
  run.note('The run did not finish cleanly. Taking over its locks.')
  try {
    const members = await reach(context)
    let repair: 'forward' | 'back' | undefined
    if (settings.command !== 'stage' && needsRepair(members.map(({ state }) => state))) {
      await run.each(members, 'lock', (member) => regainLock(run, member, patience.guardMs)).catch(() => {})
      repair = await repairFleet(
        run,
        members.filter(({ report }) => report.state !== 'unknown'),
        patience,
      )
    }
    const states = members.map(({ state }) => state)
    run.report.previousRelease = leadingState(states)?.live ?? undefined
    if (settings.command === 'stage') return 'aborted'
    if (seats.some(({ report }) => report.after === undefined) || needsRepair(states)) return 'split'
    if (repair !== 'forward') return repair === 'back' ? 'reverted' : 'aborted'
    Object.assign(run.report, { release: run.report.previousRelease, previousRelease: undefined })
    return settings.command === 'rollback' ? 'rolled-back' : 'deployed'
  } finally {
    await unlockFleet(seats)
  }
}

async function reach({ run, seats }: Context): Promise<Member[]> {
  const members = new Map<Seat, Member>()
  const answered = new AbortController()
  const hangUp = () => {
    for (const seat of seats) if (!members.has(seat)) seat.host.close()
  }
  pause(ANSWER_MS + ANSWER_MS_PER_HOST * seats.length, answered.signal).then(hangUp, () => {})
  const read = async (seat: Seat) => {
    await seat.host.interrupt()
    members.set(seat, observe(seat, await seat.host.survey()))
  }
  await run.each(seats, 'lock', read).catch(() => {})
  answered.abort()
  return seats.flatMap((seat) => members.get(seat) ?? [])
}
