import fs from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { makeSite, outputOf, run, runCli, tempDir } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { actionsOn } from '../deploying.ts'

test('a build of more than 500,000 files is refused, and says how to get under the limit', {
  tags: ['exhaustive'],
}, async () => {
  const source = makeSite('v1')
  onTestFinished(() => run('rm', ['-rf', source]))
  const seed = tempDir('seed')
  // Hard links, as they need no inodes.
  for (let n = 1; n < 1000; n++) fs.writeFileSync(`${seed}/${n}`, '')
  await outputOf(run('sh', ['-ec', 'for n in $(seq 500); do cp -al "$0" "$n"; done', seed], { cwd: source }))

  const archive = `${tempDir()}/site.tgz`
  const { code, log } = await runCli(['package', '--source', source, '--archive', archive])
  expect(log).toMatch(/more than 500,000 files.*exclude/)
  expect(code).not.toBe(0)
  expect(fs.existsSync(archive)).toBe(false)
})

describe('a host', () => {
  const fleet = useFleet(1)
  const { deploy, refused } = actionsOn(fleet)

  test('whose reply has no end is refused, and left unlocked', { tags: ['exhaustive'] }, async () => {
    await deploy('v1')
    // Each line comes back with the file's name before it.
    const record = `.lockstep/history/${'long'.repeat(60)}`
    fleet.host(1).write(record, '\n'.repeat(10_000_000))
    expect((await refused('v2')).printed).toContain('past the limit of 256 MB')
    fleet.host(1).remove(record)
    await deploy('v2', { 'lock-wait': '0s' })
  })
})
