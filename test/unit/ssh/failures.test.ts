import { expect, test } from 'vitest'
import { transportFailure } from '../../../src/ssh/failures.ts'

test('too many open files gets only advice that every command can follow', () => {
  const { message } = transportFailure({ address: 'web1', port: 22 }, { code: 'EMFILE' })
  expect(message).toMatch(/too many open files\. Raise "ulimit -n"\.$/)
})
