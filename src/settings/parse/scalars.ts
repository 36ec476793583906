import { InputError } from '../../input-error.ts'
import { quote } from './lines.ts'

export function parseBoolean(text: string): boolean {
  if (/^(true|yes|on|1)$/i.test(text)) return true
  if (/^(false|no|off|0)$/i.test(text)) return false
  throw new InputError(`${quote(text)} is neither true nor false. Write true or false.`)
}

export function parseWholeNumber(text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN
  if (value >= least && value <= most) return value
  throw new InputError(`${quote(text)} is not a whole number from ${least} to ${most}.`)
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65535) return Number(text)
  throw new InputError(`${quote(text)} is not a port. Write a number from 1 to 65535.`)
}

export function parseUser(text: string): string {
  if (/^\w[\w.@\\-]*\$?$/.test(text)) return text
  throw new InputError(`${quote(text)} is not a user name. Use letters, digits, ".", "_" and "-".`)
}

export function parseLine(text: string): string {
  if (/\p{Cc}/u.test(text)) throw new InputError('must be one line, with no tab or other control character.')
  return text
}

export function parseRevision(text: string): string {
  if (/^\w[\w.+/@-]{0,199}$/.test(text)) return text
  throw new InputError(`${quote(text)} is not a commit or a version. Use letters, digits and . _ + / @ - only.`)
}

export function parseArtifactName(text: string): string {
  if (!/["\\/:<>|*?\p{Cc}]/u.test(text)) return text
  throw new InputError(`${quote(text)} is not an artifact name. GitHub allows none of " \\ / : < > | * ? in one.`)
}
