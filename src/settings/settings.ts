import type { Certificate } from '../nginx/certificate.ts'
import type { KnownHosts } from '../ssh/known-hosts.ts'
import type { PrivateKey } from '../ssh/private-key.ts'

export const COMMANDS = [
  'deploy',
  'package',
  'stage',
  'activate',
  'rollback',
  'status',
  'check',
  'lock',
  'unlock',
] as const
export type Command = (typeof COMMANDS)[number]

export interface Endpoint {
  /** What logs call it. Unique in the fleet. */
  name: string
  /** The name came from `name=`, so the address must never be printed. */
  named: boolean
  address: string
  port: number
  user: string
}

export interface HostSpec extends Endpoint {
  /** Empty means every role. */
  roles: string[]
  /** Normalised, with no trailing slash. Absolute, or starting with `~/`. */
  path: string
}

export interface FleetSettings {
  /** The hosts to act on, after `shard` and `skip-hosts`. */
  hosts: HostSpec[]
  skipped: HostSpec[]
  shard?: { index: number; count: number }
  runAs?: string
  leaseMs: number
  lockWaitMs: number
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

export interface BuildSettings {
  command?: string
  /** Absolute. When it is not set, the build comes from a package. */
  source?: string
  exclude: string[]
  /** Absolute. */
  archive?: string
  artifact: string
}

export interface ReleaseSettings {
  /** A release id; for a rollback also a commit prefix or an inherited folder's name. */
  id?: string
  revision?: string
  keep: number
  /** These three hold normalised relative paths. */
  sharedDirs: string[]
  sharedFiles: string[]
  assets: string[]
}

export interface HookSettings {
  prepare?: string
  migrate?: string
  restart?: string
  env: Record<string, string>
  timeoutMs: number
  unicorn?: { pidfile: string; start?: string }
}

export type TemplateName = 'static' | 'spa' | 'php' | 'proxy' | 'versioned'

export interface SiteSettings {
  config: { template: TemplateName } | { file: string; text: string }
  serverNames: string[]
  /** Normalised and relative; empty for the release's own folder. */
  publicDir: string
  upstream?: string
}

export interface NginxSettings {
  enabled: boolean
  /** Unset means the default, which depends on whether the host's user is root. */
  test?: string
  reload?: string
  site?: SiteSettings
  certificate?: Certificate
}

/** `line` is the condition as the user wrote it. */
export type WatchCondition = { line: string } & (
  | { kind: 'port'; port: number }
  | { kind: 'pidfile'; path: string }
  | { kind: 'load' | 'memory' | 'disk'; below: number }
  | { kind: 'monit'; service: string }
)

export interface HealthSettings {
  /** Unset for `none`. */
  url?: URL
  expect?: string
  command?: string
  timeoutMs: number
  watch: WatchCondition[]
  soakMs: number
}

export type WaveSize = { hosts: number } | { percent: number }

export interface Settings {
  command: Command
  environment?: string
  fleet: FleetSettings
  /** Unset for `package`, and for a `check` that was given no credentials. */
  ssh?: SshSettings
  build: BuildSettings
  release: ReleaseSettings
  hooks: HookSettings
  nginx: NginxSettings
  health: HealthSettings
  /** Empty means all hosts at once. */
  batch: WaveSize[]
  force: boolean
  reason?: string
  notifyUrl?: URL
  /** Every secret value in each of its forms, for masking and for keeping out of the environment of `build`. */
  secrets: string[]
  /** Doubtful but usable input. The engine reports these. */
  warnings: string[]
}
