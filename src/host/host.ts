import type { Build } from '../build/build.ts'
import type { Delta } from '../build/delta.ts'
import type { HostConfig } from '../nginx/host-config.ts'
import type { HostSpec } from './host-spec.ts'
import type { HostShell } from './session/shell.ts'
import type { HostState, ReleaseRef } from './state/host-state.ts'
import type { Freeze, LockOwner, ReleaseInfo, Transaction } from './state/records.ts'

export interface StageOrder {
  id: string
  revision: string | undefined
  build: Build
  delta: Delta
  /** The release on this host that the delta is against. */
  base: string | undefined
  zstd: boolean
  /** The host's absolute deploy path. */
  path: string
  shared: { kind: 'dir' | 'file'; path: string }[]
  /** Given when nothing more is to be done to the release, which is then published in the same request. */
  info: ReleaseInfo | undefined
  onProgress: (sent: number, total: number) => void
}

export interface ArmOrder {
  transaction: Transaction
  /** What `current` is to hold, and what it holds now. */
  link: string
  fromLink: string | undefined
  from: ReleaseRef | undefined
  /** A newly rendered site config. Without it, the release's stored one is used. */
  config: string | undefined
  publicDir: string | undefined
  certificate: string | undefined
}

export interface TidyOrder {
  releases: string[]
  /** File names in history. */
  history: string[]
  kept: string[]
  assets: string[]
}

export interface HookCall {
  name: 'prepare' | 'migrate' | 'health-command'
  script: string
  release: ReleaseRef
  timeoutMs: number
  onOutput?: (chunk: Buffer) => void
}

export interface HookResult {
  status: number
  output: string
  timedOut?: boolean
}

export type ServiceStep =
  'restart' | 'no-restart' | 'unicorn' | 'nginx-test' | 'nginx-reload' | 'nginx-workers' | 'sudo'

/** How far the restart of the app and the reload of nginx got. */
export interface ServiceResult {
  tried: ServiceStep[]
  failures: { step: ServiceStep; message: string }[]
  /** No nginx worker could be seen, so nothing proves that the reload took. */
  unconfirmed: boolean
  output: string
}

export interface SharedPathState {
  /** It exists in `shared/`. */
  present: boolean
  /** Where the live release keeps it, if not in `shared/`: `inside` itself, or at this absolute path. */
  real?: string
}

/**
 * One host, for one run. A failure is a HostError. Each call is bounded, survives a reconnection and is safe to
 * repeat. A call that takes no signal is one that a cancel must not interrupt.
 */
export interface Host {
  readonly spec: HostSpec
  /** Names this run's lock and journal on the host. */
  readonly run: string
  /** For the checks, which only read. */
  readonly shell: HostShell
  bytesSent(): number
  close(): void

  survey(signal?: AbortSignal): Promise<HostState>
  surveyShared(paths: string[], signal: AbortSignal): Promise<SharedPathState[]>
  readManifest(id: string, signal: AbortSignal): Promise<Buffer | undefined>
  readNginxConfig(testOutput: string): Promise<HostConfig | undefined>
  preflightServices(live: ReleaseRef | undefined, signal: AbortSignal): Promise<ServiceResult>
  runHook(call: HookCall, signal: AbortSignal): Promise<HookResult>

  /** Tries once. Taking the lock starts the guard, which heartbeats feed until `unlock`, `tidy` or `close`. */
  acquire(owner: LockOwner, signal?: AbortSignal): Promise<HostState>
  /** Does nothing while this run has the host armed, which leaves it to the guard. */
  unlock(): Promise<void>
  /** Kills what an earlier process of this run left running. */
  interrupt(): Promise<void>

  // The host refuses the rest, and `prepare` and `migrate`, with kind `expired` unless this run holds its lock.

  setFreeze(freeze: Freeze | undefined): Promise<void>
  /** Resolves with the release's digest if it was published. Rejects with a ReleaseMismatch if it is not the build. */
  stage(order: StageOrder, signal: AbortSignal): Promise<string | undefined>
  /** Marks a release as complete, and resolves with the digest that the host computes for it. */
  publish(id: string, info: ReleaseInfo, signal: AbortSignal): Promise<string | undefined>
  storeConfig(id: string, config: string, signal: AbortSignal): Promise<void>
  shareAssets(targets: string[], sources: string[], folders: string[], signal: AbortSignal): Promise<void>
  arm(order: ArmOrder, signal: AbortSignal): Promise<void>
  swap(signal: AbortSignal): Promise<void>
  /** Restarts the app and reloads nginx, and stops at the first failure. */
  startRelease(release: ReleaseRef, signal: AbortSignal): Promise<ServiceResult>
  /** Rejects unless `current` still leads to the release. */
  confirm(release: ReleaseRef, signal: AbortSignal): Promise<void>
  /** Rejects unless that run's journal is still armed, or already committed. */
  commit(run: string, transaction: Transaction): Promise<void>
  /** Puts back what that run's journal says, after which it cannot swap or commit. Does nothing without a journal. */
  restore(run: string): Promise<void>
  /** After `restore`: restarts and reloads if the host had swapped, and closes the journal unless a step failed. */
  revive(run: string): Promise<ServiceResult>
  closeJournal(run: string): Promise<void>
  /** Prunes, then unlocks. Resolves with what it could not delete. */
  tidy(order: TidyOrder): Promise<string[]>
}
