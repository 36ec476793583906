import { codecFor } from '../build/compression.ts'
import type { Package } from '../build/package-archive.ts'
import { folderOf } from '../host/host-state.ts'
import type { Status } from '../report/report.ts'
import { Deltas } from '../rollout/deltas.ts'
import { sharedPaths } from '../rollout/host-problems.ts'
import { preflight } from '../rollout/preflight.ts'
import type { Member } from '../rollout/run.ts'
import { holdsPackage, stageFleet } from '../rollout/staging.ts'
import { discardRelease } from '../rollout/tidy.ts'
import type { Context } from './context.ts'
import { openPackage } from './get-build.ts'
import { passGates, withLockedFleet } from './locked-fleet.ts'
import { announce } from './plan.ts'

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
