import type { HostSpec } from './settings.ts'

/** A host with no role has every role. */
export function hasRole(host: HostSpec, role: string): boolean {
  return host.roles.length === 0 || host.roles.includes(role)
}
