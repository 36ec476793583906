import type { HealthReport } from './health-report.ts'

/** A check that did not pass this round. It becomes the round's verdict, and never leaves this folder. */
export class CheckFailure extends Error {
  readonly output: string | undefined

  constructor(message: string, output?: string) {
    super(message)
    this.output = output?.trim() || undefined
  }
}

export class NothingListens extends CheckFailure {}

/** A check that passed, or that could not be made here. */
export interface Finding extends HealthReport {
  result: 'proven' | 'unproven' | 'unchecked'
}
