import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { workflowTexts } from '../../../src/cli/init/files.ts'
import { guessProject } from '../../../src/cli/init/guess.ts'
import { nextSteps } from '../../../src/cli/init/next-steps.ts'
import { askSettings } from '../../../src/cli/init/questions.ts'
import { makeWorkspace } from '../../fixture/workspace.ts'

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
  const told = steps.match(/(?<=gh secret set )\w+/g)
  expect(told).toHaveLength(4)
  expect(Object.keys(deploy.jobs.deploy.secrets)).toEqual(told)
  expect(Object.keys(rollback.jobs.rollback.secrets)).toEqual(told.filter((name) => !name.includes('TLS')))
})

test.each(['skip-hosts', 'force'])('the rollback button asks for %s and passes it on', (name) => {
  expect(rollback.on.workflow_dispatch.inputs).toHaveProperty(name)
  expect(rollback.jobs.rollback.with[name]).toBe(`\${{ inputs.${name} }}`)
})

test('run-as is allowed only the shell', () => {
  expect(steps).toContain('"deploy ALL=(app) NOPASSWD: /bin/sh"')
})
