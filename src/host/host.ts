import type { Build } from '../build/build.ts'
import type { Delta } from '../build/delta.ts'
import type { HookSettings } from './hook-settings.ts'
import type { HostSpec } from './host-spec.ts'
import type { HostNginx } from './services/read-nginx-config.ts'
import type { HostShell } from './session/shell.ts'
import type { HostState, ReleaseRef } from './state/host-state.ts'
import type { Freeze, LockOwner, ReleaseInfo, ReleaseRecord, Transaction } from './state/records.ts'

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
  record: ReleaseRecord
  /** The host holds a complete release with this id, which gives way once the new one is verified. */
  replaces: boolean
  /** Given when nothing more is to be done to the release, which is then published in the same request. */
  info: ReleaseInfo | undefined
  onProgress: (sent: number, total: number) => void
}

/** How to restart one release's app. The spare is tried if the first fails. */
export interface Restart {
  first: HookSettings
  spare?: HookSettings | undefined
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
  /** Replaces the release's record when the transaction commits. */
  record: ReleaseRecord | undefined
  /** How the guard restarts `from`. */
  wayBack: Restart
  /** An earlier restart of `from` failed, so a revert restarts it even if there was no swap. */
  owesRestart: boolean
  processes?: ProcessOrder
}

/** How the target's `start` and `workers` run. */
export interface ProcessOrder {
  hooks: HookSettings
  /** How long the app may take to listen. */
  bootMs: number
  /** What the run's `env` does to the variables that the release has stored. */
  env: 'replace' | 'add' | 'keep'
  /** Values that the host hides when it shows their output. */
  secrets: string[]
}

/** A file of the build that a release no longer holds as it was. */
export interface FileChange {
  path: string
  builtSize: number
  /** -1 if it has gone. */
  size: number
  /** It was written after the release was complete. */
  written: boolean
}

export interface ReleaseAudit {
  /** The paths that are links to `shared/`. */
  shared: string[]
  /** The first 200. */
  changes: FileChange[]
  /** What `prepare` changed is known, and left out of `changes`. */
  knowsPrepare: boolean
}

/** What became of the live release's shared paths that another release lacked. */
export interface Inheritance {
  linked: string[]
  /** Where the release's own copies went. */
  setAside: string[]
  blocked: string[]
}

export interface TidyOrder {
  releases: string[]
  /** File names in history. */
  history: string[]
  kept: string[]
  assets: string[]
}

export interface TidyResult {
  undeleted: string[]
  /** The releases that were kept as processes still run in them, with those processes. */
  inUse: Map<string, string[]>
}

export interface HookCall {
  name: 'prepare' | 'migrate' | 'health-command'
  script: string
  release: ReleaseRef
  timeoutMs: number
  onOutput?: (chunk: Buffer) => void
  /** For `migrate`: the host records in history, under this transaction, how far it got. */
  transaction?: Transaction | undefined
}

export interface HookResult {
  status: number
  output: string
  timedOut?: boolean
  /** The processes that outlived a timeout, as another user runs them. */
  survivors?: string[]
}

export type ServiceStep =
  'processes' | 'restart' | 'no-restart' | 'unicorn' | 'nginx-test' | 'nginx-reload' | 'nginx-workers' | 'sudo'

/** How far the restart of the app and the reload of nginx got. */
export interface ServiceResult {
  tried: ServiceStep[]
  failures: { step: ServiceStep; message: string }[]
  /** Why the first restart failed, if the spare one then worked. */
  setback?: string | undefined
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
  /** Also reads nginx's config, and with it the files that these include patterns name. */
  preflightServices(
    live: ReleaseRef | undefined,
    includes: string[],
    signal: AbortSignal,
  ): Promise<ServiceResult & { nginx: HostNginx }>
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
  /** Compares a complete release with its manifest. */
  auditRelease(id: string, signal: AbortSignal): Promise<ReleaseAudit>
  /** Takes whatever differs from the build by now for the work of `prepare`. */
  notePrepared(id: string, signal: AbortSignal): Promise<void>
  /** Links the live release's shared paths in another. */
  inheritShared(release: ReleaseRef, signal: AbortSignal): Promise<Inheritance>
  storeConfig(id: string, config: string, signal: AbortSignal): Promise<void>
  shareAssets(targets: string[], sources: string[], folders: string[], signal: AbortSignal): Promise<void>
  arm(order: ArmOrder, signal: AbortSignal): Promise<void>
  swap(signal: AbortSignal): Promise<void>
  /** Restarts the app and reloads nginx, and stops at the first failure. */
  startRelease(release: ReleaseRef, signal: AbortSignal, restart: Restart): Promise<ServiceResult>
  /** Rejects unless `current` still leads to the release. */
  confirm(release: ReleaseRef, signal: AbortSignal): Promise<void>
  /** Rejects unless that run's journal is still armed, or already committed. */
  commit(run: string, transaction: Transaction): Promise<void>
  /** Puts back what that run's journal says, after which it cannot swap or commit. Does nothing without a journal. */
  restore(run: string): Promise<void>
  /** After `restore`: restarts and reloads if the host had swapped, and closes the journal unless a step failed. */
  revive(run: string, restart: Restart): Promise<ServiceResult>
  closeJournal(run: string): Promise<void>
  /** Prunes, then unlocks. */
  tidy(order: TidyOrder): Promise<TidyResult>
}
