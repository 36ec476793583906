import type { ArtifactStore } from '../../build/artifact-store.ts'
import type { Settings } from '../../settings/settings.ts'
import type { Member } from './member.ts'
import type { Run } from './run.ts'

/** What every phase works with. No host is connected until a phase first speaks to it. */
export interface Context {
  settings: Settings
  run: Run
  members: Member[]
  artifacts: ArtifactStore | undefined
  /** How long a host's guard may take to revert. */
  guardMs: number
  /** Registers something to be done when the run ends, however it ends. */
  atEnd: (cleanUp: () => unknown) => void
}
