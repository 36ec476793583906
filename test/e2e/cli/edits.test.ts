import { expect, test } from 'vitest'
import { runCli, writeFiles } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { commitAll, makeProject } from '../../github/project.ts'

const fleet = useFleet(1)

test('uncommitted edits are marked in the releases and the history', async () => {
  const cwd = makeProject(fleet, 'v1', { settings: { build: undefined, source: 'src' } })
  const commit = (await commitAll(cwd, 'First')).slice(0, 7)
  const lockstep = async (command) => {
    const { code, log } = await runCli([command], { cwd, env: fleet.env() })
    expect(code, log).toBe(0)
    return log
  }
  await lockstep('deploy')
  writeFiles(cwd, { 'src/index.html': 'v2' })
  await lockstep('deploy')

  const [clean, edited] = [commit, `${commit}+edits`]
  expect((await lockstep('status')).match(new RegExp(`${commit}\\S*`, 'g'))).toEqual([
    edited,
    edited,
    clean,
    edited,
    clean,
  ])
})
