import { until } from '../fixture/index.ts'

/** `until`, for a wait that spans most of a run while other runs compete for the machine. */
export function eventually(condition: () => unknown): Promise<unknown> {
  return until(condition, { timeoutMs: 110_000, stepMs: 50 })
}
