import { describe, expect, test } from 'vitest'
import { findDrift } from '../../../src/rollout/decisions/drift.ts'
import { planPrune } from '../../../src/rollout/decisions/prune-plan.ts'
import { newReleaseId } from '../../../src/rollout/decisions/release-id.ts'
import { fateOf, missedCommits } from '../../../src/rollout/decisions/repair-plan.ts'
import { fallbackOf } from '../../../src/rollout/decisions/rollback-candidates.ts'
import { planWaves } from '../../../src/rollout/decisions/waves.ts'
import { hostAfter, id } from './host-history.ts'

describe('where a rollback goes by itself', () => {
  test.each([
    ['1', undefined],
    ['1 2 3', '2'],
    ['1 2 3 <2', '1'],
    ['1 2 3 <2 <1', undefined],
    ['1 !2 3', '1'],
    ['1 2 <1 3', '1'],
    ['1 2 3 <1 4', '1'],
    ['1 2 3 <2 <3', '2'],
    ['1 2 3 <2 4 <3', '2'],
    ['1 2 3 =2', '1'],
    ['1 2 =other', '2'],
    ['=old 1', 'old'],
    ['1 =other 2', 'other'],
  ])('after %s: %s', (story, expected) => {
    expect(fallbackOf([hostAfter(story)])?.label).toBe(expected && id(expected))
  })

  test('to a release that every host has', () => {
    expect(fallbackOf([hostAfter('1 2 3'), hostAfter('1 - 3')])?.label).toBe(id('1'))
    expect(fallbackOf([hostAfter('1 2 3'), hostAfter('1 2 3', { without: ['2'] })])?.label).toBe(id('1'))
    expect(fallbackOf([hostAfter('1 2 3'), hostAfter('- - 3')])).toBeUndefined()
  })

  test('to each host’s own name for an inherited release', () => {
    expect(fallbackOf([hostAfter('=17 1'), hostAfter('=23 1')])?.names).toEqual(['17', '23'])
  })
})

describe('pruning', () => {
  const pruned = (story, keep, fallback) => planPrune(hostAfter(story), keep, fallback && id(fallback)).releases

  test('counts only good releases', () => {
    expect(pruned('1 !2 !3 !4 5', 3)).toEqual(['2', '3', '4'].map(id))
  })

  test('keeps the live release, its fallback and the fleet’s fallback, whatever keep is', () => {
    expect(pruned('1 2 3 4', 1)).toEqual(['1', '2'].map(id))
    expect(pruned('1 2 3 4', 1, '1')).toEqual([id('2')])
  })

  test('never names a folder of another tool', () => {
    expect(pruned('=old 1 2 3', 2)).toEqual([id('1')])
  })

  test('leaves a staged release for seven days', () => {
    const state = hostAfter('1 2')
    state.folders.push({ name: id('3'), ours: true, info: { awaited: true, stagedAt: 0 } })
    state.recorded.push(id('3'))
    expect(planPrune({ ...state, now: 6 * 86400 }, 5).releases).toEqual([])
    expect(planPrune({ ...state, now: 8 * 86400 }, 5).releases).toEqual([id('3')])
  })

  test('bounds history, but keeps the entries that the rollback order depends on', () => {
    const state = hostAfter(`1 ${'!2 '.repeat(150)}3`)
    const { history } = planPrune(state, 5)
    expect(history).toHaveLength(51)
    expect(history.every((name) => name.endsWith('.reverted'))).toBe(true)
  })
})

describe('repair', () => {
  const swapped = hostAfter('1', { extra: { live: id('2') } })
  const journal = { run: 'r', stage: 'armed', transaction: hostAfter('1 2').history[1] }

  test('goes forward if any host recorded the commit, and otherwise back', () => {
    expect(fateOf(journal, swapped, [swapped, hostAfter('1 2')])).toBe('commit')
    expect(fateOf(journal, swapped, [swapped, hostAfter('1 !2')])).toBe('revert')
  })

  test('leaves alone what someone else has made live since', () => {
    expect(fateOf(journal, hostAfter('1 =other'), [])).toBe('forget')
  })

  test('takes a host that reverted forward, but not one that was skipped or moved by hand', () => {
    const fleet = ['1 2', '1 !2', '1', '1 !2 =other'].map((story) => hostAfter(story))
    expect(missedCommits(fleet).map((entry) => entry?.to)).toEqual([undefined, id('2'), undefined, undefined])
  })
})

test('drift is measured against the latest commit, not the majority', () => {
  expect(findDrift(['1 2', '1', '1'].map((story) => hostAfter(story)))).toEqual([false, true, true])
  expect(findDrift(['1 2 =1', '1 2', '1 2'].map((story) => hostAfter(story)))).toEqual([true, false, false])
})

test.each([
  [[], [10]],
  [
    [{ hosts: 1 }, { percent: 25 }],
    [1, 3, 3, 3],
  ],
  [[{ hosts: 4 }], [4, 4, 2]],
  [[{ hosts: 99 }], [10]],
])('waves of %j over ten hosts', (batch, sizes) => {
  expect(planWaves(Array.from({ length: 10 }), batch).map((wave) => wave.length)).toEqual(sizes)
})

test('a new id follows those of the same second, and ignores one from the far future', () => {
  const now = Date.UTC(2026, 0, 1, 0, 0, 1)
  expect(newReleaseId(now, [hostAfter('1 !2')])).toBe(id('3'))
  expect(newReleaseId(now, [hostAfter('=20990101000000')])).toBe(id('1'))
})
