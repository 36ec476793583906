import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createCleaner, redactReport } from '../../../src/report/redact.ts'
import { RELEASE, sampleReport } from './sample.ts'

test('a secret as short as 22 leaves ids, digests and numbers whole', () => {
  const report = sampleReport({ mend: `lockstep activate --release ${RELEASE}` })
  expect(redactReport({ ...report, warnings: ['the password is 22'] }, ['22'])).toEqual({
    ...report,
    warnings: ['the password is ***'],
  })
})

test.each(['deploy', 'live', 'status', '"', ':', 'e'])('the secret %s leaves the structure alone', (secret) => {
  expect(redactReport(sampleReport(), [secret])).toMatchObject({
    command: 'deploy',
    status: 'deployed',
    hosts: [{ state: 'live', health: { result: 'proven' } }, {}],
    phases: sampleReport().phases,
  })
})

test('free text is redacted at any depth, a revision that is no commit included', () => {
  const history = [{ reason: 'hunter2', actor: 'hunter2', revision: 'hunter2', url: 'https://x/hunter2' }]
  const hosts = [{ name: 'hunter2', note: 'hunter2', history }]
  const report = sampleReport({ hosts, problems: [{ message: 'hunter2', output: 'a hunter2 b' }] })
  expect(JSON.stringify(redactReport(report, ['hunter2']))).not.toContain('hunter2')
})

test.each([
  ['overlapping secrets', ['abcd', 'cdef'], 'x abcdef y', 'x *** y'],
  ['one line of a longer secret', ['first line\r\n  second line\n'], 'got second line', 'got ***'],
  ['a secret that a colour code splits', ['hunter2'], 'hun\x1b[31mter2', '***'],
  ['a secret that looks like a pattern', ['.*'], 'a.*b', 'a***b'],
  ['a secret that looks like a release id', [RELEASE], `pin ${RELEASE}`, 'pin ***'],
  ['an empty secret', ['', ' '], 'a b', 'a b'],
])('%s', (_, secrets, text, cleaned) => {
  expect(createCleaner(secrets)(text)).toBe(cleaned)
})

test('no secret survives, however secrets and text are mixed', () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab2$\\é😀'), minLength: 1, maxLength: 5 })
  const survivors = (secrets, filler) => {
    const cleaned = createCleaner(secrets)(secrets.join(filler))
    expect(secrets.filter((secret) => cleaned.includes(secret))).toEqual([])
  }
  fc.assert(fc.property(fc.array(word, { minLength: 1 }), word, survivors), { seed: 1, numRuns: 500 })
})
