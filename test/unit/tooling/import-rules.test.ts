import fs from 'node:fs'
import { expect, test } from 'vitest'
import { makeWorkspace, REPOSITORY, run } from '../../fixture/index.ts'

const RANKS = { action: 3, cli: 3, commands: 2, rollout: 1, host: 0, settings: 0, report: 0 }
const layers = Object.keys(RANKS)

/** The files that the project's linter refuses by that rule. */
async function refused(rule, files) {
  const config = { ...JSON.parse(fs.readFileSync(`${REPOSITORY}/biome.json`, 'utf8')), vcs: { enabled: false } }
  const cwd = makeWorkspace({ ...files, 'biome.json': JSON.stringify(config) })
  const flags = ['lint', '--reporter=github', '--max-diagnostics=none']
  const { stdout } = await run(`${REPOSITORY}/node_modules/.bin/biome`, flags, { cwd })
  const errors = stdout.matchAll(new RegExp(`^::error title=lint/${rule},file=.*?(src/[^,]+)`, 'gm'))
  return [...errors].map(([, file]) => file).sort()
}

test.each([
  ['a value', (path) => `import { x } from '${path}'\nx()\n`],
  ['a type', (path) => `import type { X } from '${path}'\nexport type Y = X\n`],
  ['a re-export', (path) => `export { x } from '${path}'\n`],
  ['a lazy import', (path) => `await import('${path}')\n`],
])('%s may come only from the same layer or a lower one', async (_, importing) => {
  const files = {}
  const forbidden = []
  for (const from of layers) {
    for (const to of layers.filter((layer) => layer !== from)) {
      const names = [`src/${from}/${to}.ts`, `src/${from}/deeper/${to}.ts`]
      files[names[0]] = importing(`../${to}/x.ts`)
      files[names[1]] = importing(`../../${to}/deeper/x.ts`)
      if (RANKS[to] > 0 && RANKS[to] >= RANKS[from]) forbidden.push(...names)
    }
  }
  expect(await refused('style/noRestrictedImports', files)).toEqual(forbidden.sort())
})

test.each(['@actions/core', '@actions/artifact'])('only src/action imports %s', async (name) => {
  const files = Object.fromEntries(layers.map((layer) => [`src/${layer}/x.ts`, `await import('${name}')\n`]))
  const others = Object.keys(files).filter((file) => file !== 'src/action/x.ts')
  expect(await refused('style/noRestrictedImports', files)).toEqual(others.sort())
})

test('only the CLI uses the console', async () => {
  const files = Object.fromEntries(layers.map((layer) => [`src/${layer}/x.ts`, 'console.log(1)\n']))
  const others = Object.keys(files).filter((file) => file !== 'src/cli/x.ts')
  expect(await refused('suspicious/noConsole', files)).toEqual(others.sort())
})
