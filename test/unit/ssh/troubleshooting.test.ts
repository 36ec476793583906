import fs from 'node:fs'
import { expect, test } from 'vitest'
import { REPOSITORY } from '../../fixture/index.ts'

const read = (file) => fs.readFileSync(file, 'utf8')

test('each message on the troubleshooting page is still in the source', () => {
  const sources = fs
    .globSync(`${REPOSITORY}/src/**/*.{ts,sh}`)
    .map((file) => read(file).replace(/^\s*(\/\/|\/?\*|#).*/gm, ''))
  const firstCells = read(`${REPOSITORY}/docs/troubleshooting.md`).match(/^\| `.*?` \|/gm)
  const messages = firstCells.flatMap((cell) => cell.match(/`.*?`/g)).map((quoted) => quoted.slice(1, -1))
  const isInSource = (message) => {
    const pattern = message.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '.*')
    return sources.some((source) => new RegExp(pattern).test(source))
  }
  expect(messages.length).toBeGreaterThan(50)
  expect(messages.filter((message) => !isInSource(message))).toEqual([])
})
