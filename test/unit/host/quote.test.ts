import fs from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { quote } from '../../../src/host/session/quote.ts'
import { outputOf, run, tempDir } from '../../fixture/index.ts'
import { awkwardText } from './awkward-text.ts'

test.each(['dash', 'bash --posix', 'busybox sh'])(
  '%s reads quoted text back as it was, also after eval',
  async (shell) => {
    const [program, ...flags] = shell.split(' ')
    const home = tempDir()
    const readsBack = async (words) => {
      const print = `printf '%s\\0' ${words.map(quote).join(' ')}`
      const place = { cwd: home, env: { HOME: home, PATH: process.env.PATH, LANG: 'C.UTF-8' } }
      const printed = await outputOf(run(program, flags, { ...place, input: `${print}\neval ${quote(print)}\n` }))
      expect(printed.split('\0')).toEqual([...words, ...words, ''])
    }
    const words = fc.array(awkwardText(), { minLength: 1, maxLength: 100, size: 'max' })
    await fc.assert(fc.asyncProperty(words, readsBack), { seed: 5, numRuns: 60 })
    expect(fs.readdirSync(home)).toEqual([])
  },
)

test('text with a NUL is refused, as a shell would drop it', () => {
  expect(() => quote('a\0b')).toThrow('NUL')
})
