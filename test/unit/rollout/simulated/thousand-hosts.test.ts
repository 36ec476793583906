import { expect, test } from 'vitest'
import { useSimulatedTime, World } from '../../../faults/simulation/world.ts'

useSimulatedTime()

const served = ({ live }) => [...new Set(live)]

test('one runner deploys to 1,000 hosts, reverts them all for one, and rolls them back', async () => {
  const fleet = new World(1000)
  const first = await fleet.run()
  const second = await fleet.run({ batch: [{ hosts: 1 }, { percent: 25 }] })
  expect([second.report.status, ...served(second)]).toEqual(['deployed', second.report.release])

  const failed = await fleet.run({ failing: { hook: 'health-command', host: 999 } })
  expect([failed.report.status, ...served(failed)]).toEqual(['reverted', second.report.release])
  expect(failed.report.hosts.filter(({ state }) => state === 'reverted')).toHaveLength(1000)

  const back = await fleet.run({ command: 'rollback' })
  expect([back.report.status, ...served(back)]).toEqual(['rolled-back', first.report.release])
})
