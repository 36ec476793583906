import type { Status } from '../report/report.ts'
import { passBarrier } from '../rollout/barrier.ts'
import { newReleaseId } from '../rollout/release-id.ts'
import { Halt } from '../rollout/run.ts'
import { holdsPackage } from '../rollout/staging.ts'
import { discardRelease } from '../rollout/tidy.ts'
import { isAlreadyLive, makeLive } from './activate.ts'
import type { Context } from './context.ts'
import { startShipment } from './get-build.ts'
import { passGates, withLockedFleet } from './locked-fleet.ts'
import { announce } from './plan.ts'
import { lacking, putOnHosts } from './stage.ts'

export async function deploy(context: Context): Promise<Status> {
  const { run } = context
  announce(context, 'deploy to')
  const finishShipment = await startShipment(context)
  return withLockedFleet(context, async (members) => {
    const shipment = await finishShipment()
    const id =
      shipment.id ??
      newReleaseId(
        Date.now(),
        members.map(({ state }) => state),
      )
    const shipped = { ...shipment, id }
    Object.assign(run.report, { release: id, revision: shipped.revision })
    if (members.every((member) => holdsPackage(member, shipped)) && isAlreadyLive(context, members, id))
      return 'deployed'
    passGates(context, members)
    const newTo = lacking(members, id)
    try {
      const deltas = await putOnHosts(context, members, shipped)
      passBarrier(run, members, id, shipped.build.digest)
      return await makeLive(context, members, id, (member) => deltas.locator(member))
    } catch (error) {
      if (!(error instanceof Halt) || error.status === 'aborted') await discardRelease(run, newTo, id)
      throw error
    }
  })
}
