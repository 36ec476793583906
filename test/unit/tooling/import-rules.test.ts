import fs from 'node:fs'
import { expect, test } from 'vitest'
import { misplacedImports } from '../../../scripts/import-order/rules.ts'
import { makeWorkspace, REPOSITORY, run } from '../../fixture/index.ts'

const RANKS = {
  action: 7,
  cli: 7,
  commands: 6,
  rollout: 5,
  settings: 4,
  report: 4,
  health: 3,
  host: 2,
  ssh: 1,
  nginx: 1,
  build: 1,
}
const layers = Object.keys(RANKS)

const misplaced = (files) =>
  misplacedImports(new Map(Object.entries(files)))
    .map(({ file }) => file)
    .sort()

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
])('%s may come only from a lower folder', (_, importing) => {
  const files = {}
  const forbidden = []
  for (const from of layers) {
    for (const to of layers.filter((layer) => layer !== from)) {
      const names = [`src/${from}/${to}.ts`, `src/${from}/deeper/${to}.ts`]
      files[names[0]] = importing(`../${to}/x.ts`)
      files[names[1]] = importing(`../../${to}/deeper/x.ts`)
      if (RANKS[to] >= RANKS[from]) forbidden.push(...names)
    }
  }
  expect(misplaced(files)).toEqual(forbidden.sort())
})

test.each([
  ['src/deadlines.ts', './ssh/link.ts', false],
  ['src/deadlines.ts', './input-error.ts', true],
  ['src/ssh/link.ts', '../deadlines.ts', true],
  ['src/cli/main.ts', '../../test/fixture/index.ts', false],
  ['src/unplaced/x.ts', '../deadlines.ts', false],
  ['src/commands/deploy.ts', './stage.ts', false],
  ['src/commands/deploy.ts', './dispatch/run-command.ts', false],
  ['src/commands/dispatch/run-command.ts', '../deploy.ts', true],
  ['src/rollout/decisions/waves.ts', '../run/run.ts', false],
  ['src/rollout/run/announce.ts', '../decisions/waves.ts', true],
])('%s importing %s is allowed: %s', (file, path, allowed) => {
  expect(misplaced({ [file]: `import { x } from '${path}'\n` })).toEqual(allowed ? [] : [file])
})

test('a circle of files is refused, also if a type closes it', async () => {
  const files = {
    'src/host/a.ts': "import { b } from './b.ts'\nexport type A = typeof b\n",
    'src/host/b.ts': "import type { A } from './a.ts'\nexport const b: A[] = []\n",
  }
  expect(await refused('suspicious/noImportCycles', files)).toEqual(Object.keys(files))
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
