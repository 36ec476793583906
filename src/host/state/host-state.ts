import type { Freeze, LockOwner, ReleaseInfo, Transaction } from './records.ts'

/** A folder in `releases/`. */
export interface ReleaseFolder {
  name: string
  revision?: string
  /** Lockstep made it. Without `info`, it is half uploaded or half deleted. */
  ours: boolean
  info?: ReleaseInfo
  /** Deployer marked it as bad. */
  bad: boolean
}

export interface HistoryEntry extends Transaction {
  outcome: 'committed' | 'reverted'
}

/** A transaction that has neither committed nor finished reverting. */
export interface Journal {
  run: string
  stage: 'armed' | 'reverting'
  transaction: Transaction
}

export interface HostState {
  /** Absolute. */
  path: string
  user: string
  /** Seconds, by the host's own clock. */
  now: number
  hasZstd: boolean
  hasIpv6: boolean
  /** The folder that a deploy would have to write to, if the user cannot. */
  unwritable?: string
  free: { bytes: number; blockSize: number; inodes: number }
  current: 'none' | 'release' | 'dangling' | 'empty-folder' | 'occupied'
  /** What the link `current` holds. */
  link?: string
  /** The live folder's name in `releases/`, or its absolute path if it is elsewhere. */
  live: string | null
  folders: ReleaseFolder[]
  /** Every release that has a record in `.lockstep/`, with or without a folder. */
  recorded: string[]
  /** Oldest first. */
  history: HistoryEntry[]
  journals: Journal[]
  /** This run holds the lock. */
  locked: boolean
  /** Every live lock. An owner is unknown for an instant while it is written, or when the disk is full. */
  locks: { run: string; owner?: LockOwner }[]
  lockedByDeployer: boolean
  frozen?: Freeze
  hasSiteConfig: boolean
  hasCertificate: boolean
}

/** A release on one host, as hooks and checks see it. */
export interface ReleaseRef {
  name: string
  path: string
  revision: string
}

export function folderOf(state: HostState, name: string | null): ReleaseFolder | undefined {
  return state.folders.find((folder) => folder.name === name)
}

export function releaseRef(state: HostState, name: string, revision = folderOf(state, name)?.revision): ReleaseRef {
  return { name, path: name.startsWith('/') ? name : `${state.path}/releases/${name}`, revision: revision ?? '' }
}

export function liveRef(state: HostState): ReleaseRef | undefined {
  return state.live === null ? undefined : releaseRef(state, state.live)
}
