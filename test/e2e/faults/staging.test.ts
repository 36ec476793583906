import { describe, test } from 'vitest'
import { assertComplete, assertNoLeftovers } from '../../faults/audit.ts'
import { holdAt, wrapTool } from '../../faults/checkpoints.ts'
import { eventually } from '../../faults/eventually.ts'
import { withSite } from '../../faults/with-site.ts'

describe.concurrent('while a host copies the live release', () => {
  test('an upload that fails ends the run without waiting for the copy', async (context) => {
    const site = await withSite(context, 1)
    const host = site.fleet.host(1)
    holdAt(host, 'copy')
    wrapTool(host, 'tar', '*', 'until [ -e /tmp/gates/copy.held ]; do sleep 0.1; done; echo I/O error >&2; exit 2')
    const { report } = await site.deploy()
    context.expect(report).toMatchObject({
      status: 'aborted',
      problems: [{ message: context.expect.stringContaining('Could not unpack the upload') }],
    })
    assertNoLeftovers(host)
  })

  test('a reset costs one more upload and one more copy', async (context) => {
    const site = await withSite(context, 1)
    const host = site.fleet.host(1)
    const upload = holdAt(host, 'upload')
    wrapTool(host, 'cp', '*--parents*', 'echo "$*" >>/tmp/copies; checkpoint copy </dev/null')
    host.write('/tmp/gates/copy.set', '')
    const run = site.deploy()
    await eventually(() => upload.reached() && host.exists('/tmp/gates/copy.held'))
    host.relay.resetConnections()
    await run.waitForLog(/reconnected/i)
    host.remove('/tmp/gates/copy.held')
    await eventually(() => new Set(host.read('/tmp/copies').trim().split('\n')).size === 2)
    upload.open()
    context.expect((await run).outputs.status).toBe('deployed')
    // One copy into the folder of each upload.
    context.expect(host.read('/tmp/copies').trim().split('\n')).toHaveLength(2)
    await assertComplete(site)
  })
})
