/** Who started a run. */
export interface RunOrigin {
  /** Sixteen random hex digits. The post step passes the main step's, and so takes over its locks. */
  id: string
  actor: string
  url?: string
  /** Names the repository and the workflow file, without the ref. Runs of one workflow are ordered by number. */
  workflow?: string
  runNumber?: number
}
