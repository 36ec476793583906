import { pause } from '../deadlines.ts'
import type { HostState } from '../host/state/host-state.ts'
import type { Status } from '../report/report.ts'
import { leadingState } from '../rollout/decisions/drift.ts'
import { needsRepair } from '../rollout/decisions/repair-plan.ts'
import { unlockFleet } from '../rollout/fleet/locked-fleet.ts'
import { regainLock } from '../rollout/fleet/locking.ts'
import { repairFleet } from '../rollout/recovery/repair.ts'
import type { Context } from '../rollout/run/context.ts'
import { type Member, observe, type Seat } from '../rollout/run/run.ts'

// A host that is slower than this is left to its guard, so that it does not hold up the revert of the others.
const ANSWER_MS = 8000
const ANSWER_MS_PER_HOST = 50

/** The post step: stops what the main step left running, then repairs and unlocks without waiting for the lease. */
export async function finish(context: Context): Promise<Status> {
  const { run, seats, settings, patience } = context
  run.note('The run did not finish cleanly. Taking over its locks.')
  try {
    const members = await reach(context)
    if (settings.command !== 'stage' && needsRepair(withoutOthersWork(members))) {
      await run.each(members, 'lock', (member) => regainLock(run, member, patience.guardMs)).catch(() => {})
      await repairFleet(
        run,
        members.filter(({ report }) => report.state !== 'unknown'),
        patience,
        settings.nginx.certificate,
      )
    }
    return settings.command === 'stage' ? 'aborted' : outcomeOf(context, members)
  } finally {
    await unlockFleet(seats)
  }
}

/** The journal of another run that is at work is not a leftover. */
function withoutOthersWork(members: Member[]): HostState[] {
  return members.map(({ host, state }) => {
    const isAtWork = (run: string) => run !== host.run && state.locks.some((lock) => lock.run === run)
    return { ...state, journals: state.journals.filter(({ run }) => !isAtWork(run)) }
  })
}

/** From history, as the main step or the guards may have got to the end before this step began. */
function outcomeOf({ run, seats }: Context, members: Member[]): Status {
  const states = members.map(({ state }) => state)
  const own = states.flatMap(({ history }) => history).filter(({ id }) => id === run.origin.id)
  const entry = own.find(({ outcome }) => outcome === 'committed') ?? own[0]
  const previous = entry ? entry.from : leadingState(states)?.live
  Object.assign(run.report, { release: entry?.to, revision: entry?.revision, previousRelease: previous ?? undefined })
  if (entry?.outcome === 'committed') {
    for (const { report } of members) if (report.after === entry.to) report.state = 'live'
  }
  if (seats.some(({ report }) => report.after === undefined) || needsRepair(withoutOthersWork(members))) return 'split'
  if (entry?.outcome !== 'committed') return entry ? 'reverted' : 'aborted'
  return entry.kind === 'rollback' ? 'rolled-back' : 'deployed'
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
