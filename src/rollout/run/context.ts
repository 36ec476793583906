import type { ArtifactStore } from '../../build/artifact-store.ts'
import type { Settings } from '../../settings/settings.ts'
import type { Patience } from '../recovery/repair.ts'
import type { Run, Seat } from './run.ts'

/** What every command works with. No host is connected until a command first speaks to it. */
export interface Context {
  settings: Settings
  run: Run
  seats: Seat[]
  artifacts: ArtifactStore | undefined
  patience: Patience
  /** Registers something to be done when the run ends, however it ends. */
  atEnd: (cleanUp: () => unknown) => void
}
