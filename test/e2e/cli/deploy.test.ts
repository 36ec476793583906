import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import {
  APP,
  cleanEnvironment,
  makeWorkspace,
  outputOf,
  REPOSITORY,
  run,
  runAction,
  runCli,
  tempDir,
  writeFiles,
} from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(3)

function makeProject(version) {
  const [web1, web2, web3] = fleet.hosts
  const config = `path: ${APP}
source: public
health-url: http://localhost/
health-timeout: 1s
restart: echo top level >/tmp/restarted
environments:
  staging:
    hosts: ${web1.line}
    restart: echo staging >/tmp/restarted
  production:
    hosts:
      - ${web2.line}
      - ${web3.line}
`
  return makeWorkspace({ 'lockstep.yml': config, 'public/index.html': version })
}

test('the CLI deploys, reverts, reports and rolls back, with an exit code for each', {
  tags: ['exhaustive'],
}, async () => {
  const cwd = makeProject('v1')
  const lockstep = (...args) => runCli([...args, '--environment', 'production'], { cwd, env: fleet.env() })

  const first = await lockstep('deploy', '--json')
  expect([first.code, first.report.status], first.log).toEqual([0, 'deployed'])

  writeFiles(cwd, { 'public/index.html': 'v2' })
  const second = await lockstep('deploy')
  expect(second.code, second.log).toBe(0)
  expect(second.log.trim().split('\n').at(-1)).toContain(fleet.host(2).current())

  writeFiles(cwd, { 'public/index.html': 'v3', 'public/broken-web3': '' })
  const broken = await lockstep('deploy', '--json')
  expect([broken.code, broken.report.status], broken.log).toEqual([1, 'reverted'])
  expect(await fleet.served()).toEqual(['HTTP 404', 'v2', 'v2'])

  const status = await lockstep('status')
  expect(status.code, status.log).toBe(0)
  expect(status.stdout).toMatch(new RegExp(`${fleet.host(2).current()}.*live`))

  expect((await lockstep('rollback')).code).toBe(0)
  expect(fleet.current()).toEqual([undefined, first.report.release, first.report.release])
  expect(await fleet.served()).toEqual(['HTTP 404', 'v1', 'v1'])

  expect((await lockstep('deploy', '--keep', 'many')).code).toBe(2)
  expect(fleet.host(1).relay.connections).toBe(0)
})

test("the Action reads lockstep.yml: an input beats the environment, which beats the file's top level", async () => {
  const cwd = makeProject('v1')
  const credentials = { 'ssh-key': fleet.key.privateKey, 'known-hosts': fleet.knownHosts }
  const restarts = () => fleet.hosts.map((host) => host.exists('/tmp/restarted') && host.read('/tmp/restarted').trim())

  await outputOf(runAction({ ...credentials, environment: 'staging' }, { cwd }))
  expect(restarts()).toEqual(['staging', false, false])
  await outputOf(runAction({ ...credentials, environment: 'production' }, { cwd }))
  expect(restarts()).toEqual(['staging', 'top level', 'top level'])
  await outputOf(runAction({ ...credentials, environment: 'staging', restart: 'echo input >/tmp/restarted' }, { cwd }))
  expect(restarts()).toEqual(['input', 'top level', 'top level'])
  expect(await fleet.served()).toEqual(['v1', 'v1', 'v1'])
})

describe('installed outside the checkout, lockstep deploys', () => {
  // Offline and with an empty cache, an install that wanted any dependency would fail.
  const npm = (args, cwd) => outputOf(run('npm', [...args, '--offline'], { cwd, env: cleanEnvironment() }))

  async function expectInstallToDeploy(spec) {
    const cwd = writeFiles(makeProject('installed'), { 'package.json': '{ "private": true }' })
    await npm(['install', '--no-audit', '--no-fund', spec], cwd)
    expect(fs.readdirSync(`${cwd}/node_modules`).filter((name) => !name.startsWith('.'))).toEqual(['lockstep-deploy'])
    for (const name of ['LICENSE', 'dist/licenses.txt']) fs.accessSync(`${cwd}/node_modules/lockstep-deploy/${name}`)

    const env = { ...cleanEnvironment(), ...fleet.env() }
    const flags = `--environment production --env-file /dev/stdin --prepare 'echo "$WORD" >word'`
    await outputOf(run('sh', ['-c', `echo WORD=piped | node_modules/.bin/lockstep deploy ${flags}`], { cwd, env }))
    expect(await fleet.served()).toEqual(['HTTP 404', 'installed', 'installed'])
    expect(await fleet.served('/word')).toEqual(['HTTP 404', 'piped', 'piped'])
  }

  test('from npm pack', async () => {
    const folder = tempDir('pack')
    await npm(['pack', '--pack-destination', folder], REPOSITORY)
    await expectInstallToDeploy(`${folder}/${fs.readdirSync(folder)[0]}`)
  })

  test('from a git URL', { tags: ['exhaustive'] }, async () => {
    const folder = tempDir('git')
    const commit = `git init -q --bare "$GIT_DIR" && git --work-tree=. add -A &&
      git --work-tree=. -c user.name=test -c user.email=test@example.com commit -qm 'The working tree'`
    await outputOf(run('sh', ['-c', commit], { cwd: REPOSITORY, env: { ...cleanEnvironment(), GIT_DIR: folder } }))
    await expectInstallToDeploy(`git+file://${folder}`)
  })
})
