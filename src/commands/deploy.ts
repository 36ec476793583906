import type { Status } from '../report/report.ts'
import { newReleaseId } from '../rollout/decisions/release-id.ts'
import { passGates, withLockedFleet } from '../rollout/fleet/locked-fleet.ts'
import { announce } from '../rollout/run/announce.ts'
import type { Context } from '../rollout/run/context.ts'
import { Halt } from '../rollout/run/run.ts'
import { passBarrier } from '../rollout/staging/barrier.ts'
import { startShipment } from '../rollout/staging/shipment.ts'
import { holdsPackage } from '../rollout/staging/staging.ts'
import { discardRelease } from '../rollout/tidy/tidy.ts'
import { isAlreadyLive, makeLive } from './activate.ts'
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
