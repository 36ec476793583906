import { expect, test } from 'vitest'
import { guessProject } from '../../../src/cli/init/guess.ts'
import { makeWorkspace } from '../../fixture/workspace.ts'

const manifest = (tool) => JSON.stringify({ scripts: { build: 'x' }, devDependencies: { [tool]: '1' } })
const NPM = 'npm install && npm run build'

test.each([
  [{ 'package.json': manifest('vite'), 'index.html': '', 'yarn.lock': '' }, 'dist', expect.stringMatching(/^yarn/)],
  [{ 'package.json': manifest('react-scripts'), 'public/index.html': '' }, 'build', NPM],
  [{ 'package.json': manifest('other'), 'out/index.html': '' }, 'out', NPM],
  [{ 'package.json': manifest('vite'), 'composer.json': '{}' }, '.', NPM],
  [{ 'hugo.toml': '' }, 'public', 'hugo'],
  [{ 'package.json': 'not JSON', 'public/index.html': '' }, 'public', undefined],
  [{ 'index.html': '' }, '.', undefined],
])('%j ships %s', (files, source, build) => {
  const project = guessProject(makeWorkspace(files))
  expect([project.source, project.build]).toEqual([source, build])
})
