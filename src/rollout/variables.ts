import type { ReleaseRef } from '../host/host-state.ts'
import type { ReleaseVariables } from '../host/release-variables.ts'
import type { HostSpec } from '../settings/settings.ts'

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
