import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { expect, test } from 'vitest'
import {
  APP,
  deploy,
  makeKey,
  makeSite,
  makeWorkspace,
  outputOf,
  REVISION,
  readTree,
  runAction,
  startLoad,
  tryDeploy,
  until,
} from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(3)
const everywhere = (value) => [value, value, value]
const treeOf = (source) => ({ ...readTree(source), REVISION: `file: ${REVISION}\n` })

test('the Action builds a site, puts it live on every host and says so', async () => {
  const cwd = makeWorkspace({ 'page.txt': 'v1' })
  const build = 'mkdir out\ncp page.txt out/index.html\necho built it'
  const run = await runAction(fleet.inputs({ build, source: 'out' }), { cwd })

  expect(run.code, run.printed).toBe(0)
  const { release } = run.outputs
  expect(release).toMatch(/^\d{14}$/)
  expect(run.outputs).toMatchObject({ status: 'deployed', 'previous-release': '' })
  expect(await fleet.served()).toEqual(everywhere('v1'))
  for (const host of fleet.hosts) {
    expect(fs.readlinkSync(host.file('current', { follow: false }))).toMatch(new RegExp(`releases/${release}$`))
    expect(host.tree()).toEqual(treeOf(`${cwd}/out`))
    expect(host.relay.connections).toBe(1)
  }
  expect(run.report.hosts).toMatchObject(
    fleet.hosts.map(({ name }) => ({
      name,
      state: 'live',
      before: null,
      after: release,
      health: { result: 'proven' },
    })),
  )
  expect(run.summary).toContain(release)

  const lines = run.printed.trim().split('\n')
  expect(lines).toContain('build | built it')
  expect(lines[0]).toMatch(/deploy/i)
  for (const { name } of fleet.hosts) {
    const phases = lines.filter((line) => line.startsWith(`${name} `)).map((line) => line.split(/\s+/)[1])
    expect(phases).toEqual(expect.arrayContaining(['stage', 'swap', 'verify']))
  }
  expect(lines.at(-1)).toMatch(new RegExp(`${release}.* live`))
})

test('a second deploy sends only what changed, and new nginx workers take over', async () => {
  const files = { 'video.bin': randomBytes(2e6), 'gone.txt': 'x' }
  const first = await deploy(fleet, 'v1', { files })
  const workers = () => Promise.all(fleet.hosts.map((host) => outputOf(host.root("pgrep -fx 'nginx: worker process'"))))
  const before = await workers()
  for (const { relay } of fleet.hosts) relay.restore()

  const source = makeSite('v2', { ...files, 'gone.txt': null, 'new/page.html': 'new' })
  const run = await runAction(fleet.inputs({ source }))

  expect(run.outputs, run.printed).toMatchObject({ status: 'deployed', 'previous-release': first })
  for (const [index, after] of (await workers()).entries())
    expect(after.split('\n')).not.toContain(before[index].trim())
  for (const host of fleet.hosts) {
    expect(host.tree()).toEqual(treeOf(source))
    expect(host.relay.sent).toBeLessThan(100_000)
  }
})

test('a long upload shows its progress', { tags: ['exhaustive'] }, async () => {
  fleet.uplink.mbit = 20
  const inputs = { hosts: fleet.host(1).line }
  const run = await tryDeploy(fleet, 'v1', { files: { 'video.bin': randomBytes(20e6) }, inputs })
  expect(run.code, run.printed).toBe(0)
  expect(run.printed).toMatch(/\b[1-9]\d?%/)
})

// A large upload is hashed by another program.
tiered(test).each([5, 5e6])('an upload of %d bytes that is damaged on one host goes live nowhere', async (size) => {
  await deploy(fleet, 'v1')
  const host = fleet.host(2)
  const realTar = (await outputOf(host.sh('command -v tar'))).trim()
  const damage = `find ${APP}/releases -name fragile.txt -exec sh -c 'printf X 1<>"$0"' {} \\;`
  host.write('/usr/local/bin/tar', `#!/bin/sh\n${realTar} "$@" && ${damage}\n`, 0o755)

  const run = await tryDeploy(fleet, 'v2', { files: { 'fragile.txt': 'w'.repeat(size) } })

  expect(run.outputs.status, run.printed).toBe('aborted')
  expect(run.report.problems).toMatchObject([{ host: 'web2', phase: 'stage' }])
  expect(run.printed).toContain('fragile.txt')
  expect(await fleet.served()).toEqual(everywhere('v1'))
})

test('a release equals the build even after live files were edited by hand', { tags: ['exhaustive'] }, async () => {
  const files = { 'same-size.txt': 'aaaa', 'deleted.txt': 'b', 'mode.txt': 'c', 'linked.txt': 'd', 'empty/': '' }
  await deploy(fleet, 'v1', { files })
  const edits = [
    'cp -p same-size.txt /tmp/was && printf bbbb 1<>same-size.txt && touch -r /tmp/was same-size.txt',
    'rm deleted.txt && rmdir empty',
    'chmod +x mode.txt && ln -sf /etc/passwd linked.txt && echo stray >stray.txt',
  ]
  for (const [index, edit] of edits.entries()) await outputOf(fleet.hosts[index].sh(`cd ${APP}/current && ${edit}`))

  await deploy(fleet, 'v2', { files })

  for (const host of fleet.hosts) expect(host.tree()).toEqual(treeOf(makeSite('v2', files)))
})

test('a hook that appends to a file changes neither the live release nor the next', {
  tags: ['exhaustive'],
}, async () => {
  const files = { 'config.txt': 'built\n' }
  const first = await deploy(fleet, 'v1', { files })
  await deploy(fleet, 'v2', { files, inputs: { prepare: 'echo appended >>config.txt' } })
  for (const host of fleet.hosts) {
    expect(host.read('current/config.txt')).toBe('built\nappended\n')
    expect(host.tree(`releases/${first}`)).toEqual(treeOf(makeSite('v1', files)))
  }
  await deploy(fleet, 'v3', { files })
  expect(await fleet.served('/config.txt')).toEqual(everywhere('built'))
})

test('shared paths are seeded once and outlive releases', async () => {
  const inputs = { 'shared-dirs': 'uploads', 'shared-files': 'config/site.ini', keep: '1' }
  await deploy(fleet, 'v1', { files: { 'uploads/seed.txt': 'seed', 'config/site.ini': 'first' }, inputs })
  for (const host of fleet.hosts) host.write('current/uploads/photo.txt', host.name)

  const files = { 'uploads/seed.txt': 'other', 'config/site.ini': 'second' }
  for (const version of ['v2', 'v3']) await deploy(fleet, version, { files, inputs })

  expect(await fleet.served('/uploads/photo.txt')).toEqual(['web1', 'web2', 'web3'])
  expect(await fleet.served('/uploads/seed.txt')).toEqual(everywhere('seed'))
  expect(await fleet.served('/config/site.ini')).toEqual(everywhere('first'))
  expect(fleet.host(1).read('shared/uploads/photo.txt')).toBe('web1')
})

test('migrate runs once, after the slowest prepare and before any swap; restart follows each swap', async () => {
  const first = await deploy(fleet, 'v1')
  const note = (hook) => `echo "${hook} in $(pwd -P) with $(cat "$LOCKSTEP_PATH/current/index.html") live" >>/tmp/hooks`
  const hold = (file) => `until [ -e ${file} ]; do sleep 0.02; done`
  const inputs = {
    prepare: `${hold('/tmp/prepare')}\n${note('prepare')}`,
    migrate: `${note('migrate')}\n${hold('/tmp/migrate')}`,
    restart: note('restart'),
  }
  const [web1, web2, web3] = fleet.hosts
  const source = makeSite('v2')
  const running = runAction(fleet.inputs({ source, ...inputs }))
  for (const host of [web1, web2]) host.write('/tmp/prepare', '')
  await running.waitForLog(/^web1 +stage/m)
  await running.waitForLog(/^web2 +stage/m)
  await until(() => web3.releases().length === 2)
  expect(web1.exists('/tmp/hooks') && web1.read('/tmp/hooks').includes('migrate')).toBe(false)
  web3.write('/tmp/prepare', '')
  await until(() => web1.exists('/tmp/hooks') && web1.read('/tmp/hooks').includes('migrate'))
  expect(web3.read('/tmp/hooks')).toContain('prepare')
  expect(fleet.current()).toEqual(everywhere(first))
  web1.write('/tmp/migrate', '')

  const { outputs, printed } = await running
  expect(outputs.status, printed).toBe('deployed')
  const line = (hook, live) => `${hook} in ${APP}/releases/${outputs.release} with ${live} live\n`
  expect(web1.read('/tmp/hooks')).toBe(line('prepare', 'v1') + line('migrate', 'v1') + line('restart', 'v2'))
  for (const host of [web2, web3]) expect(host.read('/tmp/hooks')).toBe(line('prepare', 'v1') + line('restart', 'v2'))
})

test('a host with another key than the pinned one stops the deploy everywhere', async () => {
  const pinned = fleet.knownHosts.replace(fleet.host(3).hostKeys[0].publicKey, (await makeKey()).publicKey)
  const run = await tryDeploy(fleet, 'v1', { inputs: { 'known-hosts': pinned } })
  expect([run.code, run.outputs.status]).toEqual([1, 'aborted'])
  expect(run.report.problems).toMatchObject([{ host: 'web3', message: expect.stringContaining('SHA256:') }])
  expect(fleet.hosts.flatMap((host) => host.releases())).toEqual([])
  expect(fleet.host(3).read('/var/log/sshd.log')).not.toContain('Accepted')
})

test('bad input is refused before any host is touched, with every problem listed', async () => {
  const run = await runAction(fleet.inputs({ source: 'missing', keep: 'many', nginx: 'ture', path: '/' }))
  expect([run.code, run.outputs.status, run.report.badInput]).toEqual([1, 'aborted', true])
  for (const name of ['source', 'keep', 'nginx', 'path'])
    expect(run.printed).toMatch(new RegExp(`^::error.*::.*${name}:`, 'm'))
  expect(fleet.hosts.map(({ relay }) => relay.connections)).toEqual([0, 0, 0])
})

test('under continuous requests, 20 deploys and a rollback drop none', {
  tags: ['exhaustive'],
  timeout: 600_000,
}, async () => {
  await deploy(fleet, 'v0')
  const load = startLoad(fleet.hosts, {
    accept: ({ status, body }) => status === 200 && /^v\d+$/.test(body),
    maxMs: 600_000,
  })
  const versions = Array.from({ length: 20 }, (_, n) => `v${n + 1}`)
  for (const version of versions) await deploy(fleet, version)
  const rollback = await runAction(fleet.inputs({ command: 'rollback' }))
  const { failures, bodies, requests } = await load.stop()

  expect(rollback.outputs.status, rollback.printed).toBe('rolled-back')
  expect(await fleet.served()).toEqual(everywhere('v19'))
  expect(failures).toEqual([])
  expect([...bodies]).toEqual(['v0', ...versions])
  expect(requests).toBeGreaterThan(500)
})
