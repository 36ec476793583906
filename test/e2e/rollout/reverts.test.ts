import { describe, expect, test } from 'vitest'
import { APP, defaultSite, deploy, outputOf, tryDeploy, until } from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(3)
const quickly = { 'health-timeout': '1s' }
const onWeb2 = (command) => `if [ "$LOCKSTEP_HOST" = web2 ]; then ${command}; fi`
const noteRestart = 'cat index.html >>/tmp/restarts'

/** A site on web2 that reads config from the live release, so that a release can break nginx there. */
const readConfigFromRelease = () => fleet.host(2).setSite(defaultSite(APP, `include ${APP}/current/*.conf;`))

async function expectReverted(run, old, problem) {
  expect([run.code, run.outputs.status], run.printed).toEqual([1, 'reverted'])
  expect(await fleet.served()).toEqual(['v1', 'v1', 'v1'])
  expect(fleet.current()).toEqual([old, old, old])
  expect(run.report.problems).toMatchObject([{ host: 'web2', ...problem }])
  expect(run.report.hosts.map(({ after }) => after)).toEqual([old, old, old])
  expect(run.outputs['previous-release']).toBe(old)
  expect(run.printed).toMatch(/^::error.*web2/m)
  expect(run.printed.trim().split('\n').at(-1)).toContain(old)
}

describe('before the swap', () => {
  tiered(test).each([
    ['prepare', { prepare: onWeb2('echo no gems; exit 7') }, 'web2'],
    ['migrate', { migrate: 'echo no gems; exit 7' }, 'web1'],
  ])('a failing %s swaps no host', async (_, inputs, host) => {
    const old = await deploy(fleet, 'v1')
    const run = await tryDeploy(fleet, 'v2', { inputs: { ...inputs, restart: noteRestart } })

    expect([run.code, run.outputs.status], run.printed).toEqual([1, 'aborted'])
    expect(run.report.problems).toMatchObject([{ host, message: expect.stringContaining('7') }])
    expect(run.printed).toContain('no gems')
    expect(fleet.current()).toEqual([old, old, old])
    expect(fleet.hosts.filter((each) => each.exists('/tmp/restarts'))).toEqual([])
    await until(() => fleet.hosts.every((each) => each.releases().join() === old))
  })

  test("every host's failure is reported", { tags: ['exhaustive'] }, async () => {
    const prepare = 'case $LOCKSTEP_HOST in web1) echo first cause; exit 1 ;; web3) echo second cause; exit 1 ;; esac'
    const { report } = await tryDeploy(fleet, 'v1', { inputs: { prepare } })
    expect(report.problems.toSorted((a, b) => a.host.localeCompare(b.host))).toMatchObject([
      { host: 'web1', output: 'first cause' },
      { host: 'web3', output: 'second cause' },
    ])
  })
})

describe('all three hosts go back when one fails', () => {
  test('the swap', { tags: ['exhaustive'] }, async () => {
    const old = await deploy(fleet, 'v1')
    const run = await tryDeploy(fleet, 'v2', { inputs: { prepare: onWeb2('chmod a-w "$LOCKSTEP_PATH"') } })
    await expectReverted(run, old, { phase: 'swap' })
    expect(run.printed).toContain('Permission denied')
  })

  test('restart', { tags: ['exhaustive'] }, async () => {
    const old = await deploy(fleet, 'v1')
    const run = await tryDeploy(fleet, 'v2', { inputs: { restart: onWeb2('grep -q v1 index.html') } })
    await expectReverted(run, old, { message: expect.stringContaining('restart') })
  })

  test('the nginx test', async () => {
    await readConfigFromRelease()
    const old = await deploy(fleet, 'v1')
    const run = await tryDeploy(fleet, 'v2', { files: { 'site.conf': 'no_such_directive on;' } })
    await expectReverted(run, old, { output: expect.stringContaining('no_such_directive') })
    await outputOf(fleet.host(2).root('nginx -t'))
  })

  test('the reload', { tags: ['exhaustive'] }, async () => {
    const old = await deploy(fleet, 'v1')
    const reload = `[ "$(hostname) $(cat ${APP}/current/index.html)" != "web2 v2" ]\nsudo -n nginx -s reload`
    const run = await tryDeploy(fleet, 'v2', { inputs: { 'nginx-reload': reload } })
    await expectReverted(run, old, { message: expect.stringMatching(/reload/) })
  })

  test('a reload that exits 0 and does not take', { tags: ['exhaustive'] }, async () => {
    await readConfigFromRelease()
    await fleet.host(2).serve(8080, (socket) => socket.destroy(), '0.0.0.0')
    const old = await deploy(fleet, 'v1')
    const run = await tryDeploy(fleet, 'v2', { files: { 'site.conf': 'listen 8080;' }, inputs: quickly })
    await expectReverted(run, old, { message: expect.stringMatching(/worker/) })
  })

  test('health, and the restored release is restarted, reloaded and checked', async () => {
    // With this cache, only a reload makes nginx let go of the failed release's files.
    for (const host of fleet.hosts) await host.setSite(defaultSite(APP, 'open_file_cache max=10;'))
    const old = await deploy(fleet, 'v1')
    const inputs = { ...quickly, restart: noteRestart }
    const run = await tryDeploy(fleet, 'v2', { files: { 'broken-web2': '' }, inputs })

    await expectReverted(run, old, { phase: 'verify', message: expect.stringContaining('500') })
    for (const host of fleet.hosts) expect(host.read('/tmp/restarts')).toBe('v2v1')
    expect(run.report.hosts).toMatchObject(
      fleet.hosts.map(() => ({ state: 'reverted', note: expect.stringContaining('passes its checks') })),
    )
  })

  test('with a stale 200, and the message says where to look', { tags: ['exhaustive'] }, async () => {
    const old = await deploy(fleet, 'v1')
    await fleet.host(2).setSite(`server { listen 80; root ${APP}/releases/${old}; }`)
    const run = await tryDeploy(fleet, 'v2', { inputs: quickly })
    await expectReverted(run, old, { message: expect.stringContaining(`${APP}/current`) })
    expect(run.report.problems[0].message).toContain(old)
  })

  test('with a redirect that leaves the host, while one that stays is followed', { tags: ['exhaustive'] }, async () => {
    const redirect = (to) => defaultSite(APP, `location = /up { return 302 ${to}; }`)
    for (const host of fleet.hosts) await host.setSite(redirect('/index.html'))
    const inputs = { ...quickly, 'health-url': 'http://localhost/up' }
    const old = await deploy(fleet, 'v1', { inputs })
    const elsewhere = `if (-f $document_root/moved) { return 302 http://elsewhere.invalid/; } return 302 /index.html`
    await fleet.host(2).setSite(defaultSite(APP, `location = /up { ${elsewhere}; }`))

    const run = await tryDeploy(fleet, 'v2', { files: { moved: '' }, inputs })
    await expectReverted(run, old, { message: expect.stringContaining('elsewhere.invalid') })
  })
})

test('a host that is slow to become healthy is asked again', { tags: ['exhaustive'] }, async () => {
  const web2 = fleet.host(2)
  await web2.setSite(defaultSite(APP, 'access_log /var/log/nginx/access.log;'))
  web2.write('/run/sick', '')
  const running = tryDeploy(fleet, 'v1')
  await until(() => web2.read('/var/log/nginx/access.log').includes(' 500 '))
  web2.remove('/run/sick')
  expect((await running).outputs.status).toBe('deployed')
})

test('a failed first deploy leaves things as they were, and the next one works', { tags: ['exhaustive'] }, async () => {
  const before = await fleet.served()
  const run = await tryDeploy(fleet, 'v1', { files: { 'broken-web2': '' }, inputs: quickly })

  expect([run.code, run.outputs.status], run.printed).toEqual([1, 'reverted'])
  expect(fleet.hosts.filter((host) => host.exists('current'))).toEqual([])
  expect(await fleet.served()).toEqual(before)
  expect(run.report.hosts.map(({ after }) => after)).toEqual([null, null, null])

  await deploy(fleet, 'v2')
  expect(await fleet.served()).toEqual(['v2', 'v2', 'v2'])
})
