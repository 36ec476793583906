import { folderOf, type HostState } from '../../host/state/host-state.ts'
import type { ReleaseRow } from '../../report/report.ts'
import { leadingState } from './drift.ts'
import { isUsable, lineageOf, type Step } from './lineage.ts'
import { releaseRows } from './release-rows.ts'

/** A release's folder on each host; undefined where the host cannot go back to it. */
export interface Target {
  label: string
  names: (string | undefined)[]
}

export function isEverywhere(target: Target): boolean {
  return !target.names.includes(undefined)
}

/** The good releases before the live one, nearest first. */
export function earlierReleases(states: HostState[]): Target[] {
  const leader = leadingState(states)
  if (!leader) return []
  const lineages = states.map(lineageOf)
  const steps = lineageOf(leader).filter((step) => step.name !== leader.live)
  const targets = steps.toReversed().map((step) => ({
    label: step.name,
    names: states.map((state, index) => counterpart(step, leader, state, lineages[index] ?? [])),
  }))
  return targets.filter((target) => target.names.some(Boolean))
}

/** Where a rollback goes by itself. */
export function fallbackOf(states: HostState[]): Target | undefined {
  return earlierReleases(states).find(isEverywhere)
}

function counterpart(step: Step, leader: HostState, state: HostState, lineage: Step[]): string | undefined {
  const inherited = (host: HostState, { name }: Step) => folderOf(host, name)?.ours === false
  const sameName =
    /^\d{14}/.test(step.name) || state === leader ? lineage.find(({ name }) => name === step.name) : undefined
  const replacedTogether =
    inherited(leader, step) && step.replacedBy
      ? lineage.find((own) => own.replacedBy === step.replacedBy && inherited(state, own))
      : undefined
  const match = replacedTogether ?? sameName
  return match && isUsable(state, match.name) ? match.name : undefined
}

const PREFERENCE: ReleaseRow['outcome'][] = ['live', 'good', 'rolled-back', 'staged', 'failed', 'inherited']

/** The releases that an id, a folder name or a commit prefix can mean, likeliest first. */
export function namedReleases(states: HostState[], wanted: string): (Target & { revision?: string })[] {
  const rows = states.map(releaseRows)
  const all = rows.flat()
  const byName = all.filter((row) => row.id === wanted)
  const byCommit = all.filter(
    (row) => wanted.length >= 4 && row.revision?.toLowerCase().startsWith(wanted.toLowerCase()),
  )
  const matches = (byName.length > 0 ? byName : byCommit).sort(
    (a, b) => PREFERENCE.indexOf(a.outcome) - PREFERENCE.indexOf(b.outcome),
  )
  const adopted = earlierReleases(states)
  return [...new Map(matches.toReversed().map((row) => [row.id, row])).values()]
    .sort((a, b) => matches.indexOf(a) - matches.indexOf(b))
    .map(({ id, revision }) => {
      const known = adopted.find((target) => target.label === id) ?? adopted.find((target) => target.names.includes(id))
      const names = rows.map(
        (own, index) => known?.names[index] ?? own.find((row) => row.id === id && row.revision === revision)?.id,
      )
      return { label: id, revision, names }
    })
}
