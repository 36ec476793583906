import { expect, test } from 'vitest'
import { eventually } from '../../faults/eventually.ts'
import { processesOf } from '../../faults/site.ts'
import { deploy, LEAST_SUDOERS, makeSite, outputOf, runAction, runCli, tryDeploy } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(1, { sudoers: `${LEAST_SUDOERS}\ndeploy ALL=(www-data) NOPASSWD: ALL` })
const exhaustive = { tags: ['exhaustive'] }

function expectTold({ printed, summary }, fate) {
  for (const text of [printed, summary]) expect(text).toMatch(new RegExp(`web1: The migration of \\d{14} ${fate}`))
}

async function history() {
  const { report } = await runAction(fleet.inputs({ command: 'status' }))
  return report.hosts[0].history.map(({ outcome, migration }) => [outcome, migration])
}

async function stoppedInMigration(signal) {
  const run = runAction(fleet.inputs({ source: makeSite('v2'), migrate: 'touch /tmp/migrating; sleep 600' }))
  await eventually(() => fleet.host(1).exists('/tmp/migrating'))
  run.child.kill(signal)
  return run
}

test('log, summary and history say that a migration stays applied after a revert, or was cut short by a cancel', async () => {
  const good = await tryDeploy(fleet, 'v1', { inputs: { migrate: 'true' } })
  expect([good.outputs.status, good.report.warnings]).toEqual(['deployed', []])
  expect(fleet.host(1).list('.lockstep/history')).toEqual([expect.stringMatching(/committed$/)])

  const inputs = { migrate: 'true', restart: 'grep -q v1 index.html' }
  expectTold(await tryDeploy(fleet, 'v2', { inputs }), 'stays applied')
  expectTold(await stoppedInMigration('SIGINT'), 'was cut short')

  const { stdout } = await runCli(['status', '--hosts', fleet.host(1).line, '--path', fleet.host(1).path], {
    env: fleet.env(),
  })
  expect(stdout).toMatch(/aborted; migration cut short.*\n.*reverted; migration stays applied.*\n.*committed /)
})

test(
  'a killed runner, and a migration that fails, are on record too, and a later deploy keeps that',
  exhaustive,
  async () => {
    expectTold(await (await stoppedInMigration('SIGKILL')).post(), 'was cut short')
    expectTold(await tryDeploy(fleet, 'v2', { inputs: { migrate: 'false' } }), 'failed, and may be partly applied')
    await deploy(fleet, 'v3', { inputs: { migrate: 'true' } })
    expect(await history()).toEqual([
      ['committed', undefined],
      ['aborted', 'failed'],
      ['aborted', 'cut short'],
    ])
  },
)

const UNDER_SUDO = { migrate: 'sudo -u www-data sh -c "trap \'\' TERM; sleep 600; : secret"', 'hook-timeout': '3s' }

test('what survives a timeout under sudo is named, and keeps its release', async () => {
  const result = await tryDeploy(fleet, 'v1', { inputs: UNDER_SUDO })
  const [{ message }] = result.report.problems
  const [, pid] = /still runs: .*sleep \(pid (\d+), user www-data\)/.exec(message) ?? []
  expect(fleet.host(1).read(`/proc/${pid}/comm`), message).toBe('sleep\n')
  expect(message).not.toMatch(/secret|killed with its children/)
  expectTold(result, 'was cut short')
  expect(fleet.host(1).releases()).toEqual([result.outputs.release])
})

test('a survivor that hidepid hides is named by its process group', exhaustive, async () => {
  await outputOf(fleet.host(1).root('mount -n -o remount,hidepid=2 /proc'))
  const { report } = await tryDeploy(fleet, 'v1', { inputs: UNDER_SUDO })
  expect(processesOf(fleet.host(1))).toContain('sleep 600')
  expect(report.problems[0].message).toMatch(/still runs: .*(process group \d+|sudo \(pid)/)
})
