import { expect, test } from 'vitest'
import { renderSummary } from '../../../src/report/summary.ts'
import { PREVIOUS, RELEASE, sampleHost, sampleReport } from './sample.ts'

const rows = (summary) =>
  [...summary.matchAll(/<tr>(.*)<\/tr>/g)].map(([, row]) =>
    [...row.matchAll(/<t[dh]>(.*?)<\//g)].map(([, cell]) => cell),
  )

function failedEverywhere(count, text) {
  const hosts = Array.from({ length: count }, (_, index) =>
    sampleHost(`web${index}.example.com`, {
      state: 'reverted',
      note: text,
      health: { result: 'failed', detail: text },
    }),
  )
  const problems = hosts.map(({ name }) => ({ host: name, phase: 'verify', message: text, output: text }))
  const texts = hosts.map(() => text)
  const everywhere = { environment: text, revision: text, reason: text, conclusion: text, mend: text }
  return sampleReport({ status: 'reverted', hosts, problems, warnings: texts, leftOut: texts, ...everywhere })
}

test('it has the outcome, the commit, a row per host, the times and the skew', () => {
  const hosts = [sampleHost('web1', { before: null }), sampleHost('web2', { state: 'unknown', health: undefined })]
  const summary = renderSummary(sampleReport({ hosts, environment: 'production' }))
  expect(summary).toContain('Deployed: deploy in production')
  expect(rows(summary)).toEqual(
    expect.arrayContaining([
      ['Commit', 'ab22cd3f'],
      ['Swap skew', '4 ms'],
      ['web1', 'live', 'none', RELEASE, '123 kB', 'proven: 200 with the new index.html', ''],
      ['web2', 'unknown', PREVIOUS, 'not seen', '123 kB', '', ''],
      ['stage', 'swap'],
      ['1.2 s', '22 ms'],
    ]),
  )
})

test('Markdown and HTML stay text', () => {
  const summary = renderSummary(failedEverywhere(2, '</pre><img src=x>\n\n# Title\r\n\r\n[a](b) | `c` &lt;'))
  expect(summary).not.toContain('<img')
  expect(summary).toContain('`c` &amp;lt;')
  expect(summary).toContain('<pre>&lt;/pre&gt;&lt;img src=x&gt;&#10;&#10;# Title')
  // One HTML block: it opens with a block tag, and only a blank line would end it.
  expect(summary).toMatch(/^<h2>.*\n(<.*>\n)+\n$/)
})

test('the end of a long output is the part that is kept', () => {
  const problems = [{ message: 'prepare failed', output: `${'noise\n'.repeat(5000)}the cause` }]
  expect(renderSummary(sampleReport({ problems }))).toContain('the cause</pre>')
})

test.each(['x', '<', '語'])(
  '1,000 hosts that each print 16,000 of %s fit in 1 MiB, and keep their rows',
  (character) => {
    const summary = renderSummary(failedEverywhere(1000, character.repeat(16_000)))
    expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024)
    expect(rows(summary).filter(([name]) => name.startsWith('web')).length).toBe(1000)
    expect(summary).toMatch(/\d+ more are in the log/)
  },
)
