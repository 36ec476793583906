import { expect, test } from 'vitest'
import { includeLine } from '../../../src/nginx/include.ts'
import { APP, makeSite, makeWorkspace, outputOf, runAction, startLoad } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { ends, INCLUDED } from '../sites.ts'

const fleet = useFleet(2, INCLUDED)

function deploy(version, extra = '', inputs = {}) {
  const config = `server {
    listen 80;
    root $LOCKSTEP_PATH/current;
    location = /config { return 200 "${version} \${LOCKSTEP_HOST}"; }
    location = /release { return 200 $LOCKSTEP_RELEASE; }
    ${extra}
  }`
  const settings = fleet.inputs({ source: makeSite(version), 'nginx-config': 'site.conf', ...inputs })
  return runAction(settings, { cwd: makeWorkspace({ 'site.conf': config }) })
}

async function expectLive(version) {
  expect(await fleet.served('/')).toEqual([version, version])
  expect(await fleet.served('/config')).toEqual([`${version} web1`, `${version} web2`])
  for (const host of fleet.hosts) {
    expect(host.read('nginx.conf')).toContain(`"${version} ${host.name}"`)
    await outputOf(host.root('nginx -t'))
  }
}

test('the config changes with the files, and a rollback restores its own without being told', async () => {
  const first = await ends('deployed', deploy('v1'))
  const load = startLoad(fleet.hosts)
  await ends('deployed', deploy('v2'))
  await expectLive('v2')

  await ends('rolled-back', runAction(fleet.inputs({ command: 'rollback' })))
  await expectLive('v1')
  expect(await fleet.served('/release')).toEqual([first.outputs.release, first.outputs.release])
  expect(await load.stop()).toMatchObject({ failures: [], bodies: new Set(['v1', 'v2']) })
})

test('a config that fails nginx -t, or passes it and cannot bind on one host, leaves the old one running', {
  tags: ['exhaustive'],
}, async () => {
  await ends('deployed', deploy('v1'))
  await fleet.host(2).serve(8080, (socket) => socket.destroy(), '0.0.0.0')
  const load = startLoad(fleet.hosts)

  const invalid = await ends('aborted', deploy('v2', 'no_such_directive on;'))
  expect(invalid.printed).toContain('unknown directive "no_such_directive"')
  await expectLive('v1')

  const unbound = await ends('reverted', deploy('v3', 'listen 8080;', { 'health-timeout': '8' }))
  expect(unbound.report.problems).toMatchObject([{ host: 'web2', message: expect.stringMatching(/reload/) }])
  await expectLive('v1')
  expect((await fleet.host(1).get('http://localhost:8080/')).status).toBe(0)
  expect((await load.stop()).failures).toEqual([])
})

test('the include line stays valid after a failed first deploy', { tags: ['exhaustive'] }, async () => {
  // With nothing to read, there is no trial, and the config gets as far as the swap.
  for (const host of fleet.hosts) await outputOf(host.root('chmod 700 /etc/nginx/sites-enabled'))
  await ends('reverted', deploy('v1', 'no_such_directive on;'))

  for (const host of fleet.hosts) {
    expect([host.exists('current'), host.exists('nginx.conf')]).toEqual([false, false])
    await outputOf(host.root('nginx -t'))
  }
})

test('a missing include is found before anything changes, and the line is given', async () => {
  await fleet.host(2).setSite(`# ${includeLine(APP)}`)

  for (const command of ['check', 'deploy']) {
    const { report } = await ends('aborted', deploy('v1', '', { command }))
    expect(report.problems).toMatchObject([{ host: 'web2', message: expect.stringContaining(includeLine(APP)) }])
  }
  expect(fleet.current()).toEqual([undefined, undefined])
})

test('an include in a folder that the deploy user cannot read is not called missing', {
  tags: ['exhaustive'],
}, async () => {
  await outputOf(fleet.host(2).root('chmod 700 /etc/nginx/sites-enabled'))

  await ends('deployed', deploy('v1'))
  await expectLive('v1')
})
