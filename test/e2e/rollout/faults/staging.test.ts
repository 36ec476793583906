import { describe, test } from 'vitest'
import { assertComplete, assertNoLeftovers } from '../../../faults/audit.ts'
import { CHECKPOINTS, holdAt, wrapTool } from '../../../faults/checkpoints.ts'
import { eventually } from '../../../faults/eventually.ts'
import { withSite } from '../../../faults/with-site.ts'

describe.concurrent('while a host copies the live release', () => {
  test('an upload that fails ends the run without waiting for the copy', { tags: ['exhaustive'] }, async (context) => {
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

  test('a reset costs one more upload and one more copy', { tags: ['exhaustive'] }, async (context) => {
    const site = await withSite(context, 1)
    const host = site.fleet.host(1)
    const upload = holdAt(host, 'upload')
    const copy = holdAt(host, 'copy')
    wrapTool(host, 'cp', CHECKPOINTS.copy.pattern, 'echo "$*" >>/tmp/copies; checkpoint copy </dev/null')
    const copies = () => host.read('/tmp/copies').trim().split('\n')
    const run = site.deploy()
    await eventually(() => upload.reached() && copy.reached())
    host.relay.resetConnections()
    await run.waitForLog(/reconnected/i)
    copy.open()
    await eventually(() => new Set(copies()).size === 2)
    upload.open()
    context.expect((await run).outputs.status).toBe('deployed')
    // One copy into the folder of each upload.
    context.expect(copies()).toHaveLength(2)
    await assertComplete(site)
  })
})
