import { codecFor } from '../build/compression.ts'
import type { Package } from '../build/package-archive.ts'
import { folderOf } from '../host/state/host-state.ts'
import type { Status } from '../report/report.ts'
import { sharedPaths } from '../rollout/decisions/host-problems.ts'
import { passGates, withLockedFleet } from '../rollout/fleet/locked-fleet.ts'
import { preflight } from '../rollout/preflight/preflight.ts'
import { announce } from '../rollout/run/announce.ts'
import type { Context } from '../rollout/run/context.ts'
import type { Member } from '../rollout/run/run.ts'
import { Deltas } from '../rollout/staging/deltas.ts'
import { openPackage } from '../rollout/staging/shipment.ts'
import { holdsPackage, stageFleet } from '../rollout/staging/staging.ts'
import { discardRelease } from '../rollout/tidy/tidy.ts'

export async function stage(context: Context): Promise<Status> {
  const { run, seats } = context
  announce(context, 'stage the package on')
  const opened = await openPackage(context, { unpack: seats.length > 0 })
  Object.assign(run.report, { release: opened.id, revision: opened.revision })
  return withLockedFleet(context, async (members) => {
    passGates(context, members)
    try {
      await putOnHosts(context, members, opened)
    } catch (error) {
      await discardRelease(run, lacking(members, opened.id), opened.id)
      throw error
    } finally {
      for (const member of members)
        if (holdsPackage(member, opened) && member.report.state === 'unchanged') member.report.state = 'staged'
    }
    return 'staged'
  })
}

/** Preflight and Stage. */
export async function putOnHosts(context: Context, members: Member[], shipped: Package): Promise<Deltas> {
  const { run, settings } = context
  const { release, hooks, nginx } = settings
  const isStaged = (member: Member) => holdsPackage(member, shipped)
  const deltas = new Deltas(shipped.build)
  context.atEnd(() => deltas.close())
  // Reading the base manifest and packing the delta overlap with the preflight. A failure comes up again in Stage.
  for (const member of members.filter((member) => !isStaged(member))) {
    deltas
      .for(member, run.signal)
      .then(({ delta }) => delta.packed(codecFor(member.state.hasZstd)))
      .catch(() => {})
  }
  await preflight(run, members, {
    build: shipped.build,
    isStaged,
    shared: sharedPaths(release),
    nginx,
    replacesConfig: nginx.site !== undefined,
  })
  await stageFleet(run, members, {
    package: shipped,
    deltas,
    release,
    hooks,
    nginx,
    awaited: settings.command === 'stage',
  })
  return deltas
}

/** The hosts where nothing of that name is worth keeping. */
export function lacking(members: Member[], id: string): Member[] {
  return members.filter(({ state }) => {
    const folder = folderOf(state, id)
    return !folder || (folder.ours && !folder.info)
  })
}
