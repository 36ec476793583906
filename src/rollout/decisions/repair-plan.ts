import { folderOf, type HistoryEntry, type HostState, type Journal } from '../../host/state/host-state.ts'
import { committed } from './lineage.ts'

/** `forget`: something else has moved `current` since, and what it made live stands. */
export type JournalFate = 'commit' | 'revert' | 'forget'

/** Forward if any host recorded the commit, otherwise back. */
export function fateOf({ stage, transaction }: Journal, state: HostState, fleet: HostState[]): JournalFate {
  const { id, sequence, from, to } = transaction
  if (state.live !== null && state.live !== from && state.live !== to) return 'forget'
  const recorded = fleet.some((other) =>
    committed(other).some((entry) => entry.id === id && entry.sequence === sequence),
  )
  return recorded && stage === 'armed' && state.live === to ? 'commit' : 'revert'
}

/** For each host, its part in the fleet's latest commit if it reverted that part, and so has to go forward again. */
export function missedCommits(fleet: HostState[]): (HistoryEntry | undefined)[] {
  let latest: HistoryEntry | undefined
  for (const entry of fleet.flatMap((state) => committed(state).at(-1) ?? [])) {
    if (!latest || entry.sequence > latest.sequence) latest = entry
  }
  const partIn = ({ history, journals }: HostState) => {
    const stuck = journals.flatMap(({ stage, transaction }) =>
      stage === 'reverting' ? [{ ...transaction, outcome: 'reverted' as const }] : [],
    )
    return [...history, ...stuck].findLast((entry) => entry.id === latest?.id)
  }
  const stillStands = fleet.some((state) => partIn(state)?.outcome === 'committed' && partIn(state)?.to === state.live)
  return fleet.map((state) => {
    const part = partIn(state)
    if (!stillStands || part?.outcome !== 'reverted' || state.live !== part.from) return undefined
    const folder = folderOf(state, part.to)
    return folder && (folder.info || !folder.ours) ? part : undefined
  })
}

export function needsRepair(fleet: HostState[]): boolean {
  return fleet.some((state) => state.journals.length > 0) || missedCommits(fleet).some(Boolean)
}
