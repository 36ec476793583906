import type { WaveSize } from '../../settings/settings.ts'

/** How a transaction is carried out. */
export interface Conduct {
  /** Each release is put to the checks of its runbook. */
  checked: boolean
  /** The swap stays even where nginx cannot be reloaded, unless the release is the cause. */
  forced?: boolean
  batch: WaveSize[]
  assets: string[]
}
