/** A failure on one host. The message names the cause and, where there is one, the fix. */
export class HostError extends Error {
  /** `lost`: the host cannot be reached. `expired`: this run no longer holds its lock. */
  readonly kind: 'failed' | 'lost' | 'expired'
  /** The end of what the failing command printed. */
  readonly output: string | undefined

  constructor(message: string, details: { kind?: HostError['kind']; output?: string } = {}) {
    super(message)
    this.kind = details.kind ?? 'failed'
    this.output = details.output?.trim() || undefined
  }
}

/** What the host put together is not the build. */
export class ReleaseMismatch extends HostError {}
