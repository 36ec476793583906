/** Rejects with the signal's reason as soon as it aborts. The work itself goes on. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason)
    if (signal.aborted) abort()
    else signal.addEventListener('abort', abort, { once: true })
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, ms)
  })
  await untilAborted(elapsed, signal).finally(() => clearTimeout(timer))
}

const LONGEST_TIMER = 2 ** 31 - 1

/** Runs `work` with a signal that aborts with `parent`, or with `timeout()` after `ms`. */
export async function withDeadline<T>(
  ms: number,
  timeout: () => Error,
  parent: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const deadline = new AbortController()
  const timer = setTimeout(() => deadline.abort(timeout()), Math.min(ms, LONGEST_TIMER))
  try {
    return await work(parent ? AbortSignal.any([parent, deadline.signal]) : deadline.signal)
  } finally {
    clearTimeout(timer)
  }
}
