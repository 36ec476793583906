import { readFileSync } from 'node:fs'
import { type Entry, isFile } from './manifest.ts'

const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\noid sha256:[0-9a-f]{64}\r?\nsize \d+\r?\n$/
/** A pointer's size varies only with its line ends and its last number, so hardly any other file is read. */
const SIZES = { least: 126, most: 150 }

/** Whether a file is the text that Git LFS leaves in place of content that was not fetched. */
export function isLfsPointer(entry: Entry, locate: (entry: Entry) => Buffer): boolean {
  if (!isFile(entry) || entry.size < SIZES.least || entry.size > SIZES.most) return false
  return POINTER.test(readFileSync(locate(entry), 'latin1'))
}
