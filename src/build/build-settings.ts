export interface BuildSettings {
  command?: string
  /** Absolute. When it is not set, the build comes from a package. */
  source?: string
  exclude: string[]
  /** Absolute. */
  archive?: string
  artifact: string
  artifactDays: number
  /** For `check`: the package is that artifact. */
  checksArtifact?: boolean
}
