import { folderOf, type HostState } from '../../host/state/host-state.ts'
import type { ReleaseRecord } from '../../host/state/records.ts'
import type { SharedPathState } from '../../host/state/shared-paths.ts'
import { listNames } from '../../report/wording.ts'
import type { Settings } from '../../settings/settings.ts'
import { sharedPaths } from '../decisions/host-problems.ts'
import type { Context } from '../run/context.ts'
import type { Member } from '../run/member.ts'
import type { Run } from '../run/run.ts'

export function warnOfOwnCopy(run: Run, member: Member, path: string, { real, present }: SharedPathState): void {
  if (real !== 'inside') return
  const ours = `${member.state.path}/shared/${path}`
  const start = present
    ? `The live release has its own ${path}, apart from ${ours}.`
    : `${path} is shared from now on, and starts from the build.`
  run.warn(
    `${start} What the live release holds there stays in that release, and goes when it is pruned. Copy what you need to ${ours}.`,
    member,
  )
}

/** For the commands that stage nothing, and so do not look at shared paths in Preflight. */
export async function warnOfOwnCopies(
  { run, settings, members }: Context,
  phase: 'preflight' | 'inspect',
): Promise<void> {
  const sharing = members.map((member) => ({ member, paths: everShared(settings, member.state) }))
  const asked = sharing.filter(({ paths }) => paths.length > 0)
  if (asked.length === 0) return
  await run.each(asked, phase, async ({ member, paths }, signal) => {
    const found = await member.host.surveyShared(paths, signal)
    for (const [index, state] of found.entries()) warnOfOwnCopy(run, member, paths[index] as string, state)
  })
}

/** The run may have nothing but the hosts, so what their releases share counts too. */
function everShared(settings: Settings, { folders }: HostState): string[] {
  const recorded = folders.flatMap(({ record }) => (record ? [settings.recall(record, false).release] : []))
  return [
    ...new Set([settings.release, ...recorded].flatMap((release) => sharedPaths(release).map(({ path }) => path))),
  ]
}

/** A step that forgets `shared-dirs` would hide the uploads, and put new ones where they are pruned. */
export function warnOfUnshared({ run, settings, members }: Context, id: string): void {
  const sharedBy = (record: ReleaseRecord | undefined) =>
    record ? sharedPaths(settings.recall(record, false).release).map(({ path }) => path) : []
  for (const member of members) {
    const { state } = member
    const kept = sharedBy(folderOf(state, id)?.record ?? settings.record)
    const dropped = sharedBy(folderOf(state, state.live)?.record).filter(
      (path) => !kept.some((other) => `${path}/`.startsWith(`${other}/`)),
    )
    if (dropped.length === 0) continue
    run.warn(
      `The live release shares ${listNames(dropped)}, and ${id} does not. It will not see what shared/ holds there, and what it writes there goes when it is pruned. Unless that is meant, set shared-dirs and shared-files as before.`,
      member,
    )
  }
}
