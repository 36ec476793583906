import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { checkoutInputs } from '../../../src/cli/init/checkout-inputs.ts'
import { workflowTexts } from '../../../src/cli/init/files.ts'
import { guessProject } from '../../../src/cli/init/guess.ts'
import { nextSteps } from '../../../src/cli/init/next-steps.ts'
import { askSettings } from '../../../src/cli/init/questions.ts'
import { makeWorkspace, writeFiles } from '../../fixture/workspace.ts'
import { commitAll } from '../../github/project.ts'

test.each([
  [['index.html'], undefined, 'static', undefined],
  [['composer.json', 'index.html'], undefined, undefined, undefined],
  [['manage.py'], undefined, undefined, undefined],
  [['server.js'], undefined, undefined, undefined],
  [['config.ru', 'public/404.html'], undefined, undefined, 'public'],
  [['config.ru', 'public/404.html'], 'proxy', 'proxy', 'public'],
  [['public/index.php'], 'php', 'php', 'public'],
  [['index.php'], 'php', 'php', undefined],
])('%j, choosing %s, gets the config %s and the public-dir %s', async (files, chosen, config, publicDir) => {
  const project = guessProject(makeWorkspace(Object.fromEntries(files.map((name) => [name, '']))))
  const given = { hosts: 'deploy@web1', 'health-url': 'http://example.com/', 'nginx-config': chosen }
  const answers = await askSettings(given, project, { ask: async () => undefined })
  expect([answers['nginx-config'], answers['public-dir']]).toEqual([config, publicDir])
})

const place = { owner: 'example', environment: 'production', branch: 'main' }
const [deploy, rollback] = workflowTexts(place).map(([, text]) => parse(text))
const steps = nextSteps({
  ...place,
  project: 'shop',
  hosts: [{ name: 'web1', user: 'deploy', path: '/srv/shop', roles: [] }],
  values: { 'run-as': 'app', 'nginx-config': 'static', 'health-url': new URL('https://example.com/') },
  unsavedKeys: 'SHA256:key',
}).join('\n')

test('the callers pass every secret that the user is told to set', () => {
  const told = [...new Set(steps.match(/(?<=gh secret set )\w+/g))]
  expect(told).toHaveLength(4)
  expect(Object.keys(deploy.jobs.deploy.secrets)).toEqual(expect.arrayContaining(told))
  const withoutTls = told.filter((name) => !name.includes('TLS'))
  expect(Object.keys(rollback.jobs.rollback.secrets)).toEqual(expect.arrayContaining(withoutTls))
})

test('the callers that build fetch LFS files and submodules if the project has them', async () => {
  const cwd = makeWorkspace({ '.gitattributes': '# *.png filter=lfs\n' })
  await commitAll(cwd, 'First')
  expect(checkoutInputs(cwd)).toEqual([])
  writeFiles(cwd, { 'media/.gitattributes': '*.jpg filter=lfs -text\n', '.gitmodules': '' })
  const callers = workflowTexts({ ...place, buildInputs: checkoutInputs(cwd) })
  const inputs = callers.map(([, text]) => Object.values(parse(text).jobs)[0].with)
  expect(inputs.map(({ lfs, submodules }) => lfs && submodules)).toEqual(['recursive', undefined, 'recursive'])
})

test.each(['skip-hosts', 'force'])('the rollback button asks for %s and passes it on', (name) => {
  expect(rollback.on.workflow_dispatch.inputs).toHaveProperty(name)
  expect(rollback.jobs.rollback.with[name]).toBe(`\${{ inputs.${name} }}`)
})

test('run-as is allowed only the shell', () => {
  expect(steps).toContain('"deploy ALL=(app) NOPASSWD: /bin/sh"')
})
