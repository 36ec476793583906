import { folderOf } from '../../host/state/host-state.ts'
import type { Report } from '../../report/report.ts'
import { type Member, statesOf } from './member.ts'

/** Adds what the hosts know of the report's commit, and of the one that was live when the run began. */
export function describeCommits(report: Report, members: Member[]): void {
  const { command, release, previousRelease } = report
  const states = statesOf(members.filter(({ wasRead }) => wasRead))
  const folder = (name: string | undefined) =>
    states.map((state) => name && folderOf(state, name)).find(Boolean) || undefined
  // To a check, `release` is the live one, and the build is the one that would replace it.
  const isProposal = command === 'check' && report.build !== undefined
  const info = isProposal ? undefined : folder(release)?.info
  report.subject ??= info?.subject
  report.edited ??= info?.edited
  if (isProposal) report.replacedRevision = folder(release)?.revision
  else if (command !== 'check' && command !== 'status') report.replacedRevision = folder(previousRelease)?.revision
}
