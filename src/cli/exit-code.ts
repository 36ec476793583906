import { type Report, succeeded } from '../report/report.ts'

export const EXIT = { success: 0, failure: 1, badInput: 2, split: 3 } as const

export function exitCodeOf({ status, badInput }: Report): number {
  if (status === 'split') return EXIT.split
  if (badInput) return EXIT.badInput
  return succeeded(status) ? EXIT.success : EXIT.failure
}
