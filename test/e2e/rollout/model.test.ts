import { expect, test } from 'vitest'
import { play } from '../../faults/model/play.ts'
import { DECK_SIZE, drawSequences } from '../../faults/model/sequence.ts'
import { APP_HOST } from '../../faults/model/visitor.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const HOSTS = 2
const fleet = useFleet(HOSTS, APP_HOST)

test('the right process answers and no upload is lost, as hooks and shared paths change between releases', async () => {
  const { endings, expectations } = await play(fleet, {
    unsteady: 0,
    steps: [
      { action: 'deploy', change: 'shared paths' },
      { action: 'deploy', change: 'restart and health page', flaw: 'unhealthy' },
      { action: 'rollback', flags: true },
    ],
  })
  expect(endings).toEqual(['deployed', 'deployed', 'reverted', 'rolled-back'])
  expect(expectations.uploads).toBe(3 * HOSTS)
})

test('every promise holds through a seeded sequence of all steps and troubles', {
  tags: ['exhaustive'],
  timeout: 900_000,
}, async () => {
  const [sequence] = drawSequences(Number(process.env.LOCKSTEP_TEST_SEED ?? 1), 1, DECK_SIZE, HOSTS)
  const { endings } = await play(fleet, sequence)
  expect(endings).toEqual(expect.arrayContaining(['deployed', 'reverted']))
})
