import { isUtf8 } from 'node:buffer'
import { closeSync, openSync, readSync } from 'node:fs'
import { InputError } from '../input-error.ts'

const MOST_FILE_BYTES = 1024 * 1024

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist. Check the path, and in a workflow that the repository is checked out',
  EISDIR: 'is a folder. Name a file',
  EACCES: 'may not be read by this user. Check its permissions',
}

/** A small text file, or a pipe, in UTF-8 or UTF-16. `label` starts each message. */
export function readTextFile(file: string, label: string, mostBytes: number = MOST_FILE_BYTES): string {
  const bytes = readAtMost(file, label, mostBytes + 1)
  if (bytes.length > mostBytes) throw new InputError(`${label} is over the limit of ${mostBytes / 1024 / 1024} MB.`)
  const text = decode(bytes, label).replace(/^\uFEFF+/, '')
  if (text.includes('\0')) throw new InputError(`${label} is not UTF-8 or UTF-16 text. Save it as UTF-8.`)
  return text
}

function readAtMost(file: string, label: string, most: number): Buffer {
  const buffer = Buffer.allocUnsafe(most)
  let descriptor: number | undefined
  try {
    descriptor = openSync(file, 'r')
    let length = 0
    for (let count = 1; count > 0 && length < most; length += count) {
      count = readSync(descriptor, buffer, length, most - length, null)
    }
    return buffer.subarray(0, length)
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? ''
    throw new InputError(`${label} ${CAUSES[code] ?? `cannot be read (${code})`}.`)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

/** As in the YAML specification, a byte-order mark or a zero in the first character tells UTF-16. */
function decode(bytes: Buffer, label: string): string {
  const [first, second] = bytes
  if (bytes.length % 2 === 0) {
    if ((first === 0xff && second === 0xfe) || second === 0) return bytes.toString('utf16le')
    if ((first === 0xfe && second === 0xff) || first === 0) return bytes.swap16().toString('utf16le')
  }
  const text = bytes.toString()
  if (isUtf8(bytes)) return text
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length
  throw new InputError(`${label} has a character on line ${line} that is not UTF-8. Save it as UTF-8.`)
}
