import type { Status } from '../report/report.ts'
import { unlockFleet } from '../rollout/fleet/locked-fleet.ts'
import { outcomeOfRun, reachFleet, recallMigration, repairLeftovers } from '../rollout/recovery/take-over.ts'
import type { Context } from '../rollout/run/context.ts'

/** The post step: stops what the main step left running, then repairs and unlocks without waiting for the lease. */
export async function finish(context: Context): Promise<Status> {
  context.run.note('The run did not finish cleanly. Taking over its locks.')
  try {
    const reached = await reachFleet(context)
    if (context.settings.command === 'stage') return 'aborted'
    recallMigration(context, reached)
    await repairLeftovers(context, reached)
    return outcomeOfRun(context, reached)
  } finally {
    await unlockFleet(context.members)
  }
}
