import { Header } from 'tar'
import type { Build } from './build.ts'
import { fileChunks } from './file-chunks.ts'
import { type Entry, isFile } from './manifest.ts'

/** An entry of the build under a name in the archive, or bytes from memory. Names are bytes, as in the manifest. */
export type Member = { name: string; entry: Entry } | { name: string; bytes: Buffer }

const BLOCK = 512
const BATCH = 512 * 1024
const ZEROS = Buffer.alloc(2 * BLOCK)
const TYPES = { f: 'File', x: 'File', d: 'Directory', l: 'SymbolicLink' } as const
const MODES = { f: 0o644, x: 0o755, d: 0o755, l: 0o777 }
const EPOCH = new Date(0)

/** A tar archive in large chunks, with no owners and no times. `onRead` counts the bytes taken from the build. */
export function* tarStream(
  build: Build,
  members: Iterable<Member>,
  onRead?: (bytes: number) => void,
): Generator<Buffer> {
  let batch = Buffer.allocUnsafe(BATCH)
  let used = 0
  for (const piece of pieces(build, members, onRead)) {
    // A piece must be copied whole before anything is yielded: the next read of any file overwrites it.
    const full: Buffer[] = []
    for (let taken = 0; taken < piece.length; ) {
      const copied = piece.copy(batch, used, taken)
      taken += copied
      used += copied
      if (used < BATCH) continue
      full.push(batch)
      batch = Buffer.allocUnsafe(BATCH)
      used = 0
    }
    yield* full
  }
  yield batch.subarray(0, used)
}

function* pieces(build: Build, members: Iterable<Member>, onRead?: (bytes: number) => void): Generator<Buffer> {
  for (const member of members) {
    if ('bytes' in member) {
      yield* withBytes(member.name, 'File', member.bytes)
      continue
    }
    const { name, entry } = member
    const target = entry.kind === 'l' ? entry.content : undefined
    const path = yield* fitted(name, 'NextFileHasLongPath')
    const linkpath = target && (yield* fitted(target, 'NextFileHasLongLinkpath'))
    yield header({ path, linkpath, type: TYPES[entry.kind], mode: MODES[entry.kind], size: entry.size })
    if (!isFile(entry)) continue
    for (const chunk of fileChunks(build.locate(entry), entry)) {
      onRead?.(chunk.length)
      yield chunk
    }
    yield padding(entry.size)
  }
  yield ZEROS
}

// GNU long-name entries carry raw bytes, which GNU tar and BusyBox take as they are. Pax names must be UTF-8.
function* fitted(name: string, type: Header['type']): Generator<Buffer, string> {
  if (/^[ -~]{1,99}$/.test(name)) return name
  yield* withBytes('././@LongLink', type, Buffer.from(`${name}\0`, 'latin1'))
  return 'long-name'
}

function* withBytes(path: string, type: Header['type'], bytes: Buffer): Generator<Buffer> {
  yield header({ path, type, mode: MODES.f, size: bytes.length })
  yield bytes
  yield padding(bytes.length)
}

function header(fields: Pick<Header, 'path' | 'linkpath' | 'type' | 'mode' | 'size'>): Buffer {
  const block = Buffer.alloc(BLOCK)
  new Header({ ...fields, uid: 0, gid: 0, mtime: EPOCH }).encode(block)
  return block
}

function padding(size: number): Buffer {
  return ZEROS.subarray(0, (BLOCK - (size % BLOCK)) % BLOCK)
}
