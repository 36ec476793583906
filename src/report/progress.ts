import { countOf, formatBytes } from './units.ts'

const INTERVAL_MS = 3000

/** Folds every host's progress into one line, at most every few seconds. A short upload gets no line. */
export function createProgressMeter(): (update: { host: string; sent: number; total: number }) => string | undefined {
  const uploads = new Map<string, { sent: number; total: number }>()
  let lastLineAt: number | undefined
  return (update) => {
    uploads.set(update.host, update)
    const now = performance.now()
    lastLineAt ??= now
    if (now - lastLineAt < INTERVAL_MS) return undefined
    lastLineAt = now

    const all = [...uploads.values()]
    const waiting = all.filter((upload) => upload.sent < upload.total).length
    if (waiting === 0) return undefined
    const sent = all.reduce((sum, upload) => sum + upload.sent, 0)
    const total = all.reduce((sum, upload) => sum + upload.total, 0)
    const percent = Math.floor((sent / total) * 100)
    return `Uploading: ${percent}%, ${formatBytes(sent)} of ${formatBytes(total)}, ${countOf(waiting, 'host')} to go`
  }
}
