import type { Patience } from '../rollout/repair.ts'
import type { Run, Seat } from '../rollout/run.ts'
import type { Settings } from '../settings/settings.ts'
import type { ArtifactStore } from './runtime.ts'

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
