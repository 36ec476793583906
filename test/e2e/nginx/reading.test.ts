import fs from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { SshHost } from '../../../src/host/ssh-host.ts'
import { readNginx } from '../../../src/nginx/reading.ts'
import { flatten } from '../../../src/nginx/syntax.ts'
import { loadSettings } from '../../../src/settings/load.ts'
import { createDialer } from '../../../src/ssh/dialer.ts'
import { APP, defaultSite, makeWorkspace, outputOf } from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(1, { site: defaultSite(APP, 'location ~ php { include snippets/fastcgi-php.conf; }') })

tiered(test).each([
  ['GNU tools', false],
  ['BusyBox', true],
])('with %s, the request that tests nginx brings every file that nginx itself reads', async (_, busybox) => {
  if (busybox) await fleet.reset({ busybox })
  const machine = fleet.host(1)
  machine.write('/etc/nginx/sites-available/a b', 'server { listen 81; include "proxy_params"; }')
  fs.symlinkSync('../sites-available/a b', machine.file('/etc/nginx/sites-enabled/a b', { follow: false }))
  const given = fleet.inputs()
  const settings = loadSettings({ command: 'status', given, cwd: makeWorkspace(), env: {}, frontEnd: 'action' })
  const { hooks, nginx } = settings
  const options = { run: 'a1', leaseMs: 30_000, settleMs: 5000, hooks, nginx, onReconnect: () => {} }
  const host = new SshHost(createDialer(settings.ssh), { ...options, spec: settings.fleet.hosts[0] })
  onTestFinished(() => host.close())
  const request = vi.spyOn(host.shell, 'request')

  const result = await host.preflightServices(undefined, [], new AbortController().signal)

  const dumped = [...(await outputOf(machine.root('nginx -T'))).matchAll(/^# configuration file (.*):$/gm)]
  const read = flatten(readNginx({ host: result.nginx.config, path: APP }).tree).map(({ file }) => file)
  expect(new Set(read)).toEqual(new Set(dumped.map(([, file]) => file)))
  expect(dumped.length).toBeGreaterThan(6)
  expect([result.nginx.master, request.mock.calls.length]).toEqual(['running', 1])
})
