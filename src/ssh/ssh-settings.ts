import type { KnownHosts } from './known-hosts.ts'
import type { PrivateKey } from './private-key.ts'

export interface Endpoint {
  /** What logs call it. Unique in the fleet. */
  name: string
  /** The name came from `name=`, so the address must never be printed. */
  named: boolean
  address: string
  port: number
  user: string
}

export interface SshSettings {
  key?: PrivateKey
  password?: string
  agentSocket?: string
  knownHosts: KnownHosts
  bastion?: Endpoint
  bastionKey?: PrivateKey
  proxyCommand?: string
}
