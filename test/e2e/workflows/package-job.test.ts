import fs from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { stringify } from 'yaml'
import { makeWorkspace } from '../../fixture/index.ts'
import { useArtifactServer } from '../../github/artifact-server.ts'
import { caller } from '../../github/project.ts'
import { runWorkflow } from '../../github/workflow-run.ts'

const artifacts = useArtifactServer()
const EXHAUSTIVE = { tags: ['exhaustive'] }
const REQUIRED = 'lockstep / result'
const HOSTS = { hosts: 'deploy@web1', path: '/srv/app', 'health-url': 'none' }
const BUILD = { build: 'cp -R src dist', source: 'dist' }

/** The check caller that `init` writes, on a pull request. */
function check(settings, { files = {}, inputs = {} } = {}) {
  const repository = makeWorkspace({ 'lockstep.yml': stringify(settings), 'src/index.html': 'v1', ...files })
  return runWorkflow(caller('check', { inputs }), { repository, artifacts, github: { event_name: 'pull_request' } })
}

test('a build gets its LFS files, its submodules and its Node, and a pointer is refused with the fix', async () => {
  const seen = `${makeWorkspace()}/seen`
  const files = {
    '.gitattributes': '*.jpg filter=lfs diff=lfs merge=lfs -text\n',
    '.gitmodules': '[submodule "theme"]\n\tpath = theme\n',
    '.nvmrc': 'v22.11.0\n',
    'src/hero.jpg': 'picture ',
    'theme/name': 'theme ',
  }
  const settings = {
    ...HOSTS,
    source: 'dist',
    build: `cp -R src dist; { cat src/*.jpg theme/*; node --version; } >${seen}`,
  }
  const whole = await check(settings, { files, inputs: { lfs: true, submodules: 'recursive' } })
  expect(whole.satisfies(REQUIRED), whole.log).toBe(true)
  expect(fs.readFileSync(seen, 'utf8')).toBe('picture theme v22.11.0\n')

  const plain = await check({ ...HOSTS, ...BUILD }, { files })
  expect(plain.satisfies(REQUIRED)).toBe(false)
  expect(plain.log).toMatch(/::error::.*LFS pointers.*hero\.jpg.*lfs: true/)
})

test('with a build only in the sections, each is made once and the check passes', async () => {
  const made = `${makeWorkspace()}/made`
  const building = (name) => ({ build: `echo ${name} >>${made}`, source: 'src' })
  const environments = { production: building('live'), eu: building('live'), staging: building('test') }
  const run = await check({ ...HOSTS, environments })

  expect(run.satisfies(REQUIRED), run.log).toBe(true)
  expect(fs.readFileSync(made, 'utf8')).toBe('live\ntest\n')
})

describe('the check', EXHAUSTIVE, () => {
  test.each([
    ['a bad value in a section', { ...HOSTS, ...BUILD, environments: { production: { keep: 'banana' } } }, 'keep'],
    ['no path anywhere', { ...HOSTS, ...BUILD, path: undefined }, 'path: it is not set'],
    ['no source anywhere', { ...HOSTS, environments: { production: {} } }, 'In production: source'],
    [
      "a section's failing build",
      { ...HOSTS, ...BUILD, environments: { production: { build: 'false' } } },
      'build failed',
    ],
  ])('fails for %s', async (_, settings, message) => {
    const run = await check(settings)
    expect(run.satisfies(REQUIRED)).toBe(false)
    expect(run.log).toMatch(new RegExp(`::error::.*${message}`))
  })

  test('fails without a source even when it is not strict', async () => {
    expect((await check(HOSTS, { inputs: { strict: false } })).satisfies(REQUIRED)).toBe(false)
  })

  test('frees its share of the quota after a day', async () => {
    await check({ ...HOSTS, ...BUILD })
    const { quota } = artifacts
    onTestFinished(() => Object.assign(artifacts, { quota }))
    artifacts.quota = 1
    expect((await check({ ...HOSTS, ...BUILD })).log).toMatch(/::error::.*quota.*artifact-days/)
    artifacts.daysAhead += 1
    expect((await check({ ...HOSTS, ...BUILD })).satisfies(REQUIRED)).toBe(true)
  })

  test.each([
    [{ '.node-version': '20.1.0' }, 'auto', 'v20.1.0'],
    [{ '.tool-versions': 'ruby 3.3.0\nnodejs 18.2.0\n' }, 'auto', 'v18.2.0'],
    [{ '.tool-versions': 'ruby 3.3.0\n', 'package.json': '{"engines":{"node":"22.x"}}' }, 'auto', 'v22.x'],
    [{ 'package.json': '{}' }, 'auto', process.version],
    [{ '.nvmrc': '18' }, '22', 'v22'],
    [{ '.nvmrc': '18' }, '', process.version],
  ])('with %j and node-version "%s" builds on Node %s', async (files, version, wanted) => {
    const run = await check(
      { ...HOSTS, source: 'src', build: 'node --version; false' },
      { files, inputs: { 'node-version': version } },
    )
    expect(run.log).toContain(`build | ${wanted}\n`)
  })

  test('refuses a Windows runner before it builds', async () => {
    const run = await check({ ...HOSTS, ...BUILD }, { inputs: { 'build-runs-on': 'windows-latest' } })
    expect(run.satisfies(REQUIRED)).toBe(false)
    expect(run.log).toMatch(/::error::Windows runners are not supported.*ubuntu-latest/)
  })

  test("gives the runner no command from a build's output", async () => {
    const build = "printf '%s\\n' '  ::notice::one' 'a ##[notice]two'; false"
    const { commands, log } = (await check({ ...HOSTS, source: 'src', build })).jobs['lockstep / package']
    expect(log).toMatch(/one.*two/s)
    expect(new Set(commands.map(({ name }) => name))).toEqual(new Set(['error']))
  })
})
