import { expect, test } from 'vitest'
import { endProcess, identityOf } from '../../../src/action/main-process.ts'
import { run } from '../../fixture/index.ts'

test('a process that only has the same id is left alone', async () => {
  const sleeper = run('sleep', ['600'])
  const identity = identityOf(sleeper.child.pid)
  await endProcess(`${identity}0`)
  expect(identityOf(sleeper.child.pid)).toBe(identity)
  await endProcess(identity)
  expect((await sleeper).signal).toBe('SIGKILL')
})
