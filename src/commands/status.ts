import type { Status } from '../report/report.ts'
import { checkLiveHealth, describeFleet, surveyFleet } from '../rollout/fleet/inspection.ts'
import type { Context } from '../rollout/run/context.ts'

export async function status({ run, members, settings }: Context): Promise<Status> {
  const reached = await surveyFleet(run, members)
  const isLevel = describeFleet(run, reached)
  await checkLiveHealth(run, reached, settings.health, false)
  if (!isLevel || reached.length < members.length) return 'split'
  return run.report.problems.length > 0 ? 'aborted' : 'ok'
}
