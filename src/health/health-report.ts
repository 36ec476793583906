export interface HealthReport {
  /** `proven`: the release itself answered. `unproven`: the checks passed, but nothing ties the answer to the release. */
  result: 'proven' | 'unproven' | 'failed' | 'unchecked'
  detail: string
}
