import type { HostSpec } from '../../host/host-spec.ts'
import type { ReleaseRef } from '../../host/state/host-state.ts'
import type { ReleaseVariables } from '../../release-variables.ts'

/** The same values that `use_release` gives hooks on the host. */
export function variablesOf(
  spec: Pick<HostSpec, 'name' | 'roles'>,
  path: string,
  release: ReleaseRef,
): ReleaseVariables {
  return {
    LOCKSTEP_RELEASE: release.name,
    LOCKSTEP_REVISION: release.revision,
    LOCKSTEP_PATH: path,
    LOCKSTEP_RELEASE_PATH: release.path,
    LOCKSTEP_SHARED_PATH: `${path}/shared`,
    LOCKSTEP_HOST: spec.name,
    LOCKSTEP_ROLES: spec.roles.join(','),
  }
}
