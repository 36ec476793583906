import type { SharedPathState } from '../../host/host.ts'
import type { HostState } from '../../host/state/host-state.ts'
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
