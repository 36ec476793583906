import { folderOf, releaseRef } from '../../host/state/host-state.ts'
import type { Status } from '../../report/report.ts'
import { listNames } from '../../report/wording.ts'
import { findDrift } from '../decisions/drift.ts'
import { releaseRows } from '../decisions/release-rows.ts'
import { earlierReleases, isEverywhere, namedReleases, type Target } from '../decisions/rollback-candidates.ts'
import { rollbackRunbook } from '../release/runbook.ts'
import type { Context } from '../run/context.ts'
import { type Member, statesOf } from '../run/member.ts'
import type { Run } from '../run/run.ts'
import { assetFolders } from '../transaction/assets.ts'
import type { Conduct } from '../transaction/conduct.ts'
import { type Move, newTransaction, planMove } from '../transaction/move.ts'
import type { Repair } from './repair.ts'

/** The rollback's outcome, if the release that the user wants gone is one that the repair has just undone. */
export function settledByRepair({ run, settings, members }: Context, repair: Repair): Status | undefined {
  const states = statesOf(members)
  if (repair !== 'back' || settings.release.id !== undefined || findDrift(states).includes(true)) return undefined
  if (states.some(({ journals }) => journals.length > 0)) {
    const message = 'The interrupted run is not fully undone. Mend what fails, or name a release to go to.'
    run.problem({ phase: 'repair', message })
    return 'split'
  }
  run.note('Undoing the interrupted run was the rollback. Run it again to go further back.')
  run.report.release = run.report.previousRelease
  run.report.previousRelease = members.find(({ report }) => report.before !== report.after)?.report.before ?? undefined
  return 'rolled-back'
}

/** The moves of the rollback; none if every host is there already. */
export function planRollback(context: Context): Move[] {
  const { run, settings, members } = context
  const target = chooseRollback(run, members, settings.release.id, settings.force)
  const head = newTransaction(context, 'rollback')
  const moves = members.map((member, index) => {
    const to = releaseRef(member.state, target.names[index] as string)
    const runbook = rollbackRunbook(settings, member.state, to.name)
    return planMove(settings, member, to, head, {
      runbook,
      publicDir: folderOf(member.state, to.name)?.info?.publicDir,
    })
  })
  Object.assign(run.report, { release: target.label, revision: moves[0]?.to.revision || undefined })
  if (moves.some(({ before, to }) => before.live !== to.name || before.journals.length > 0)) return moves
  run.note(`${target.label} is already live on every host, so there is nothing to do.`)
  return []
}

export function rollbackConduct({ settings: { release, force, batch }, members }: Context): Conduct {
  const assets = members.flatMap(({ state }) => assetFolders(state, release.assets, [state.live]))
  return { checked: !force, forced: force, batch, assets: [...new Set(assets)] }
}

/** The release to roll back to, on every host. Otherwise halts, and says which releases there are. */
function chooseRollback(run: Run, members: Member[], wanted: string | undefined, force: boolean): Target {
  const states = statesOf(members)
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
