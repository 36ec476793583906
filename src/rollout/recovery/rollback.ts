import { listNames } from '../../report/wording.ts'
import { releaseRows } from '../decisions/release-rows.ts'
import { earlierReleases, isEverywhere, namedReleases, type Target } from '../decisions/rollback-candidates.ts'
import type { Member, Run } from '../run/run.ts'

/** The release to roll back to, on every host. Otherwise halts, and says which releases there are. */
export function chooseRollback(run: Run, members: Member[], wanted: string | undefined, force: boolean): Target {
  const states = members.map(({ state }) => state)
  const refuse = (why: string) => run.refuse('preflight', `${why} ${describeAvailable(members)}`)
  const named = wanted === undefined ? [] : namedReleases(states, wanted)
  const candidates = wanted === undefined ? earlierReleases(states) : named
  const [nearest] = candidates
  if (!nearest)
    throw refuse(
      wanted === undefined
        ? 'There is no earlier good release to roll back to.'
        : `No release or commit matches "${wanted}".`,
    )
  if (named.some(({ label, revision }) => label !== wanted && revision !== named[0]?.revision)) {
    throw refuse(`"${wanted}" matches several commits. Give more of it, or a release id.`)
  }

  const lacking = listNames(members.filter((_, index) => !nearest.names[index]).map(({ report }) => report.name))
  const target = candidates.find(isEverywhere)
  if (!target)
    throw refuse(
      `Cannot roll back to ${nearest.label}: it is missing on ${lacking}. Deploy that commit again, or use skip-hosts.`,
    )
  if (target !== nearest)
    run.warn(
      `${nearest.label} is missing on ${lacking}, so the rollback goes to ${target.label}, which every host has.`,
    )
  if (!force && members.some((member, index) => isUntrusted(member, target.names[index]))) {
    throw refuse(
      `Another tool made ${target.label}, and it is marked as bad or was never seen live. Set force to use it anyway.`,
    )
  }
  return target
}

function isUntrusted({ state }: Member, name: string | undefined): boolean {
  const folder = state.folders.find((candidate) => candidate.name === name)
  const outcome = releaseRows(state).find((row) => row.id === name)?.outcome
  return folder?.ours === false && (outcome === 'inherited' || outcome === 'failed')
}

function describeAvailable(members: Member[]): string {
  const rows = new Map(members.flatMap(({ state }) => releaseRows(state)).map((row) => [row.id, row]))
  const shown = [...rows.values()].map(
    ({ id, revision, outcome }) => `${id} (${revision ? `${revision.slice(0, 7)}, ` : ''}${outcome})`,
  )
  return shown.length > 0 ? `The hosts have: ${listNames(shown)}.` : 'The hosts have no releases.'
}
