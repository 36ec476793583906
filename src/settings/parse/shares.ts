import { InputError } from '../../input-error.ts'
import type { FleetSettings, WaveSize } from '../settings.ts'
import { listItems, parseEach, quote } from './lines.ts'

/** Wave sizes such as `1,25%`. */
export function parseBatch(text: string): WaveSize[] {
  const sizes = listItems(text).flatMap((line) => line.split(',').map((size) => size.trim()))
  return parseEach(sizes.filter(Boolean), (size) => {
    const [, digits, percent] = /^(\d{1,6})\s*(%?)$/.exec(size) ?? []
    const amount = Number(digits)
    if (amount >= 1 && !percent) return { hosts: amount }
    if (amount >= 1 && amount <= 100) return { percent: amount }
    throw new InputError(`${quote(size)} is not a wave size. Write a number of hosts or 1% to 100%, like 1,25%.`)
  })
}

/** A share such as `2/4`. The index starts at 1. */
export function parseShard(text: string): NonNullable<FleetSettings['shard']> {
  const [, index = 0, count = 0] = /^(\d{1,6})\s*\/\s*(\d{1,6})$/.exec(text)?.map(Number) ?? []
  if (index >= 1 && index <= count) return { index, count }
  throw new InputError(`${quote(text)} is not a share. Write it like 2/4, counting from 1/4 to 4/4.`)
}
