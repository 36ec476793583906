import type { HostState } from '../../host/state/host-state.ts'
import { describeHolder } from '../../report/wording.ts'

/** Why no deploy may start, if the fleet is frozen. */
export function freezeRefusal(states: HostState[]): string | undefined {
  const freeze = states.find((state) => state.frozen)?.frozen
  return (
    freeze &&
    `Deploys are frozen by ${describeHolder(freeze)}. The unlock command ends the freeze; a rollback is still possible.`
  )
}
