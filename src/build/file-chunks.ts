import { closeSync, openSync, readSync } from 'node:fs'
import { type Entry, toText } from './manifest.ts'

const buffer = Buffer.allocUnsafe(1024 * 1024)

/**
 * Exactly the bytes that the entry is meant to have. Each chunk is only valid until the next read of any file.
 * Reads are synchronous because a build is mostly small files, where that is several times faster.
 */
export function* fileChunks(file: Buffer | string, entry: Entry): Generator<Buffer> {
  if (entry.size === 0) return
  const descriptor = openSync(file, 'r')
  try {
    for (let left = entry.size; left > 0; ) {
      const length = readSync(descriptor, buffer, 0, Math.min(left, buffer.length), null)
      if (length === 0)
        throw new Error(`${toText(entry.path)} changed while it was being read. Let the build finish first.`)
      left -= length
      yield buffer.subarray(0, length)
    }
  } finally {
    closeSync(descriptor)
  }
}
