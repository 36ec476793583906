import fs from 'node:fs'
import os from 'node:os'
import { describe, expect, test } from 'vitest'
import { APP, outputOf, until } from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { checksOn } from './probing.ts'

const PIDFILE = `${APP}/shared/app.pid`
const START_APP = `sleep 120 >/dev/null 2>&1 & echo $! >${PIDFILE}`

const watching = (fleet, watch) => checksOn(fleet, { 'health-url': 'none', watch })

async function complaintOf(checks) {
  const verdict = await checks.probe()
  return verdict.result === 'failed' ? verdict.detail : undefined
}

tiered(describe).each([
  ['GNU tools', {}],
  ['BusyBox', { busybox: true }],
])('watch lines with %s', (_, options) => {
  const fleet = useFleet(1, { ...options, tmpfs: { size: '4m' } })
  const complaint = async (watch) => complaintOf(await watching(fleet, watch))

  test('port wants a listener, on any address', async () => {
    expect(await complaint('port 6379')).toBe('watch "port 6379": nothing listens on that port')
    await fleet.host(1).serve(6379, () => {}, fleet.host(1).address)
    await fleet.host(1).serve(6380, () => {}, '::1')
    expect(await complaint('port 6379\nport 6380\nport 80')).toBeUndefined()
  })

  test("pidfile wants a living process, which may be another user's", async () => {
    const host = fleet.host(1)
    expect(await complaint('pidfile shared/app.pid')).toContain(`${PIDFILE} does not exist`)
    host.write(PIDFILE, '$(reboot)')
    expect(await complaint('pidfile shared/app.pid')).toContain('holds no process id')
    host.write(PIDFILE, '99999')
    expect(await complaint('pidfile shared/app.pid')).toContain('process 99999 is not running')
    await host.sh(`${START_APP}; cp ${PIDFILE} ~/app.pid`)
    const forms = ['shared/app.pid', '$LOCKSTEP_SHARED_PATH/app.pid', '~/app.pid', '/run/nginx.pid']
    expect(await complaint(forms.map((form) => `pidfile ${form}`).join('\n'))).toBeUndefined()
  })

  test('pidfile notices a process that is alive at every look but restarts in a loop', async () => {
    fleet.host(1).write(PIDFILE, '')
    const checks = await watching(fleet, 'pidfile shared/app.pid')
    const complaints = []
    for (let starts = 1; starts <= 4; starts++) {
      await fleet.host(1).sh(START_APP)
      complaints.push(await complaintOf(checks), await complaintOf(checks))
    }
    const loop = expect.stringContaining('restarting in a loop')
    expect(complaints).toEqual([...Array(6).fill(undefined), loop, loop])
  })

  test('disk is the share in use where the deploy path is', async () => {
    expect(await complaint('disk < 70%')).toBeUndefined()
    fleet.host(1).write('ballast', Buffer.alloc(3 << 20))
    expect(await complaint('disk < 70%')).toBe('watch "disk < 70%": 75% is in use')
  })

  test("load and memory are the kernel's, and all lines cost one request", async () => {
    expect(await complaint(`load < ${os.loadavg()[0] + 100}\nmemory < 100%`)).toBeUndefined()
    const host = fleet.host(1)
    host.write('/run/loadavg', '2.80 0.10 0.10 1/100 42\n')
    host.write('/run/meminfo', 'MemTotal: 1000 kB\nMemFree: 10 kB\nMemAvailable: 200 kB\n')
    await outputOf(host.root('for name in loadavg meminfo; do mount -n --bind /run/$name /proc/$name; done'))
    const checks = await watching(fleet, 'load < 2.8\nload < 2.9\nmemory < 75%\nmemory < 81%')
    expect(await complaintOf(checks)).toBe('watch "load < 2.8": the load is 2.8; watch "memory < 75%": 80% is in use')
    expect(checks.calls).toEqual(['observe'])
  })
})

describe('watch lines with monit', () => {
  const fleet = useFleet(1)

  test("follow monit's own verdict, through sudo", async () => {
    const host = fleet.host(1)
    host.write(PIDFILE, '')
    await host.sh(START_APP)
    const monitrc = `set daemon 1
      set httpd unixsocket /run/monit.sock allow monit:monit
      check process app with pidfile ${PIDFILE}\n`
    host.write('/etc/monit/monitrc', monitrc, 0o600)
    await outputOf(host.root('monit'))
    const checks = await watching(fleet, 'monit app')
    expect(await complaintOf(checks)).toMatch(/monit gave no status.*sudo -n monit/)

    fs.appendFileSync(host.file('/etc/sudoers.d/deploy'), 'deploy ALL=(root) NOPASSWD: /usr/bin/monit -B status app\n')
    await until(async () => !(await complaintOf(checks)), { stepMs: 200 })
    await host.sh(`kill $(cat ${PIDFILE})`)
    expect(await until(() => complaintOf(checks), { stepMs: 200 })).toBe(
      'watch "monit app": monit says "Does not exist"',
    )
  })
})
