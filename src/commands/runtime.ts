import type { RunOrigin } from '../host/records.ts'
import type { Emit } from '../report/events.ts'

/** Moves the package file between jobs. Rejects with an Error that names the cause and the fix. */
export interface ArtifactStore {
  upload(name: string, file: string): Promise<void>
  /** Downloads into `folder`, verifies the digest, and returns the package file's path. */
  download(name: string, folder: string): Promise<string>
}

/** What a front end gives the engine besides the settings. */
export interface Runtime {
  origin: RunOrigin
  emit: Emit
  /** Abort it on SIGINT or SIGTERM. The command then reverts and resolves within 7 seconds. */
  signal: AbortSignal
  /** Absent outside GitHub Actions. */
  artifacts?: ArtifactStore
}
