import { lstatSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { makeSite, runAction, until } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(4)

/** A host stays unhealthy, and so keeps its wave open, while it has this file. */
const HOLD = '/run/hold'
const IN_WAVES = {
  batch: '1,50%',
  'health-command': `test ! -e ${HOLD} || grep -q v1 index.html`,
  'health-timeout': '90s',
}

const deploy = (source, inputs = {}) => runAction(fleet.inputs({ source, ...IN_WAVES, ...inputs }))
const untilServed = (...versions) =>
  until(async () => `${await fleet.served()}` === `${versions}`, { what: `${versions}` })
const swappedAt = (host) => lstatSync(host.file('current', { follow: false })).ctimeMs
const commitsOn = (host) => host.list('.lockstep/history').filter((name) => name.endsWith('.committed')).length

beforeEach(async () => {
  const first = await runAction(fleet.inputs({ source: makeSite('v1') }))
  expect(first.outputs.status, first.printed).toBe('deployed')
})

test('all is staged first, each wave waits for the one before, and the commit comes last', async () => {
  for (const number of [1, 3, 4]) fleet.host(number).write(HOLD, '')
  const running = deploy(makeSite('v2'))

  await untilServed('v2', 'v1', 'v1', 'v1')
  const release = fleet.host(1).current()
  expect(fleet.hosts.map((host) => host.read(`releases/${release}/index.html`))).toEqual(['v2', 'v2', 'v2', 'v2'])

  fleet.host(1).remove(HOLD)
  await untilServed('v2', 'v2', 'v2', 'v1')
  fleet.host(3).remove(HOLD)
  await untilServed('v2', 'v2', 'v2', 'v2')
  expect(fleet.hosts.map(commitsOn)).toEqual([1, 1, 1, 1])

  fleet.host(4).remove(HOLD)
  const { outputs, printed } = await running
  expect(outputs.status, printed).toBe('deployed')
  expect(fleet.hosts.map(commitsOn)).toEqual([2, 2, 2, 2])
})

test('a wave soaks before the next swaps, and waiting hosts keep their lease', { tags: ['exhaustive'] }, async () => {
  const { outputs, printed } = await deploy(makeSite('v2'), { batch: '1,100%', soak: '4s', lease: '3s' })
  expect(outputs.status, printed).toBe('deployed')
  expect(swappedAt(fleet.host(2)) - swappedAt(fleet.host(1))).toBeGreaterThanOrEqual(4000)
})

test('a failure in the second wave reverts both, and the third never swaps', async () => {
  const untouched = swappedAt(fleet.host(4))
  const restart = 'cat index.html >>"$LOCKSTEP_PATH/restarts"'
  const { outputs, printed } = await deploy(makeSite('v2', { 'broken-web3': '' }), { 'health-timeout': '2s', restart })

  expect(outputs.status, printed).toBe('reverted')
  expect(await fleet.served()).toEqual(['v1', 'v1', 'v1', 'v1'])
  const restarts = fleet.hosts.map((host) => host.exists('restarts') && host.read('restarts'))
  expect([restarts, swappedAt(fleet.host(4))]).toEqual([['v2v1', 'v2v1', 'v2v1', false], untouched])
})

test('a canary that falls ill during a later wave takes the fleet back', { tags: ['exhaustive'] }, async () => {
  fleet.host(2).write(HOLD, '')
  const running = deploy(makeSite('v2'), { batch: '1,100%', soak: '3s' })
  await untilServed('v2', 'v2', 'v2', 'v2')
  fleet.host(1).write(HOLD, '')
  fleet.host(2).remove(HOLD)

  const { outputs, printed } = await running
  expect(outputs.status, printed).toBe('reverted')
  expect(await fleet.served()).toEqual(['v1', 'v1', 'v1', 'v1'])
})

test('when the runner dies in the second wave, both waves revert by themselves', { tags: ['exhaustive'] }, async () => {
  const untouched = swappedAt(fleet.host(4))
  fleet.host(3).write(HOLD, '')
  const running = deploy(makeSite('v2'), { lease: '3s' })
  await untilServed('v2', 'v2', 'v2', 'v1')
  running.child.kill('SIGKILL')

  await untilServed('v1', 'v1', 'v1', 'v1')
  expect(swappedAt(fleet.host(4))).toBe(untouched)

  fleet.host(3).remove(HOLD)
  const next = await deploy(makeSite('v3'))
  expect(await fleet.served(), next.printed).toEqual(['v3', 'v3', 'v3', 'v3'])
})
