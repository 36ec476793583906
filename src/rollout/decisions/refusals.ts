import type { HostState } from '../../host/state/host-state.ts'
import type { RunOrigin } from '../../host/state/records.ts'
import { describeHolder } from '../../report/wording.ts'
import { committed } from './lineage.ts'

/** Why no deploy may start, if the fleet is frozen. */
export function freezeRefusal(states: HostState[]): string | undefined {
  const freeze = states.find((state) => state.frozen)?.frozen
  return (
    freeze &&
    `Deploys are frozen by ${describeHolder(freeze)}. The unlock command ends the freeze; a rollback is still possible.`
  )
}

/** Why this run may not deploy, if a later run of its workflow already has. */
export function staleRunRefusal(states: HostState[], { workflow, runNumber }: RunOrigin): string | undefined {
  if (workflow === undefined || runNumber === undefined) return undefined
  const newer = states
    .flatMap(committed)
    .find((entry) => entry.kind === 'deploy' && entry.workflow === workflow && (entry.runNumber ?? 0) > runNumber)
  return (
    newer &&
    `Run ${newer.runNumber} of this workflow has already deployed ${newer.to}, and this is the older run ${runNumber}. Set force to deploy it anyway.`
  )
}
