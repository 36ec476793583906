import { untilAborted, withDeadline } from '../deadlines.ts'
import { CheckFailure } from './check-failure.ts'

/** Fails the check if one request takes longer than `timeoutMs`. */
export function inTime<T>(
  timeoutMs: number,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const late = (): Error => new CheckFailure(`gave no full answer in ${timeoutMs / 1000}s`)
  return withDeadline(timeoutMs, late, signal, (bounded) => untilAborted(work(bounded), bounded))
}
