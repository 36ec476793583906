import { expect, test } from 'vitest'
import { stageMatrix } from '../../../src/action/matrix.ts'

test('a small fleet gets one job per host', () => {
  expect(stageMatrix(3)).toEqual({ shard: ['1/3', '2/3', '3/3'] })
})

test('a fleet of unknown size gets one job, or as many as were asked for', () => {
  expect(stageMatrix(0)).toEqual({ shard: ['1/1'] })
  expect(stageMatrix(0, 2)).toEqual({ shard: ['1/2', '2/2'] })
})

test.each([
  [1000, undefined, 20],
  [1000, 1000, 256],
])('%i hosts, %s jobs asked for: all %i shares are there', (hosts, askedFor, count) => {
  const { shard } = stageMatrix(hosts, askedFor)
  expect([new Set(shard).size, shard[0], shard.at(-1)]).toEqual([count, `1/${count}`, `${count}/${count}`])
})
