import { codecFor } from '../../build/compression.ts'
import type { Context } from '../run/context.ts'
import { Deltas } from './deltas.ts'
import type { Shipment } from './shipment.ts'

/** Reports what a deploy would send to each host. */
export async function planUploads({ run, members, atEnd }: Context, { build }: Shipment): Promise<void> {
  const deltas = new Deltas(build)
  atEnd(() => deltas.close())
  const reachable = members.filter(({ report }) => report.state !== 'unknown')
  await run.each(reachable, 'inspect', async (member, signal) => {
    const { delta } = await deltas.for(member, signal)
    member.report.plan = { ...delta.counts, bytes: await delta.packed(codecFor(member.state.hasZstd)).packedSize() }
  })
}
