import { InputError } from '../../input-error.ts'
import { quote } from './lines.ts'

/** Anything that can name a release: an id, a commit prefix or an inherited folder. */
export function parseReleaseName(text: string): string {
  if (/^\w[\w.+@-]{0,199}$/.test(text)) return text
  throw new InputError(`${quote(text)} is not a release id or a commit. The status command lists the releases.`)
}

/** Whether it is YYYYMMDDHHMMSS of a time that exists. */
export function isReleaseId(text: string): boolean {
  if (!/^\d{14}$/.test(text)) return false
  const iso = text.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6.000Z')
  return new Date(iso).toJSON() === iso
}
