import type { Status } from '../report/report.ts'
import { checkLiveHealth, describeFleet, surveyFleet } from '../rollout/fleet/inspection.ts'
import type { Context } from '../rollout/run/context.ts'

export async function status({ run, seats, settings }: Context): Promise<Status> {
  const members = await surveyFleet(run, seats)
  const isLevel = describeFleet(run, members)
  await checkLiveHealth(run, members, settings.health, false)
  if (!isLevel || members.length < seats.length) return 'split'
  return run.report.problems.length > 0 ? 'aborted' : 'ok'
}
