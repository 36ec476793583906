import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fillTokens } from '../../../src/ssh/proxy-command.ts'
import { outputOf, run } from '../../fixture/index.ts'

test('fills in each token once, and leaves other percent signs', () => {
  const target = { address: 'fe80::1%p', port: 2201, user: 'me@corp' }
  expect(fillTokens('via %r %h:%p 100%% %%h %s', target)).toBe('via me@corp fe80::1%p:2201 100% %h %s')
})

test('a value reaches the command as it is, inside any quotes, or is refused', async () => {
  const units = fc.constantFrom(...'aaaabbbb1111..::@%+-_', ...' \n$`"\';&|*~#\\(){}<>!')
  const outcomes = new Set()
  const staysText = async (user) => {
    let command = ''
    try {
      command = fillTokens(`printf '[%s]' %r "%r" '%r'`, { address: 'web', port: 22, user })
    } catch (error) {
      expect(error.message).toContain('characters that a shell would act on')
    }
    outcomes.add(command === '')
    if (command) expect(await outputOf(run('sh', ['-c', command]))).toBe(`[${user}]`.repeat(3))
  }
  await fc.assert(fc.asyncProperty(fc.string({ unit: units, maxLength: 5 }), staysText), { seed: 5, numRuns: 400 })
  expect(outcomes.size).toBe(2)
})

test('a value cannot become an option', () => {
  expect(() => fillTokens('ssh -W %h:%p jump', { address: '-v', port: 22 })).toThrow('the value of %h')
})
