import type { ArtifactStore } from '../../build/artifact-store.ts'
import type { RunOrigin } from '../../host/state/records.ts'
import type { Emit } from '../../report/events.ts'
import type { Typed } from './repeated-flags.ts'

/** What a front end gives the engine besides the settings. */
export interface Runtime {
  origin: RunOrigin
  emit: Emit
  /** Abort it on SIGINT or SIGTERM. The command then reverts and resolves within 7 seconds. */
  signal: AbortSignal
  /** From the CLI: its flags, for a printed command to repeat. */
  flags?: Typed
  /** Absent outside GitHub Actions. */
  artifacts?: ArtifactStore
}
