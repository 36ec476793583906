import { InputError } from '../../input-error.ts'
import { quote } from './lines.ts'

const UNITS: [RegExp, number][] = [
  [/^(ms|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
]
const PART = /(\d+(?:\.\d+)?)\s*([a-z]+)\s*/gy
const LONGEST_MS = 24 * 3_600_000

/** Milliseconds from `30s`, `5m`, `1m30s` or bare seconds. */
export function parseDuration(text: string, leastMs = 0): number {
  const ms = Math.round(/^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : sumOfParts(text.toLowerCase()))
  if (Number.isNaN(ms)) throw new InputError(`${quote(text)} is not a duration. Write it like 30s, 5m or 1h.`)
  if (ms > LONGEST_MS) throw new InputError(`${quote(text)} is over the limit of 24h. A bare number means seconds.`)
  if (ms < leastMs) throw new InputError(`${quote(text)} is too short. The least is ${leastMs / 1000}s.`)
  return ms
}

function sumOfParts(text: string): number {
  const parts = [...text.matchAll(PART)]
  if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== text) return Number.NaN
  const sizeOf = (unit: string): number => UNITS.find(([name]) => name.test(unit))?.[1] ?? Number.NaN
  return parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * sizeOf(unit), 0)
}
