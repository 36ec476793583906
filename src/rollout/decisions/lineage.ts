import { folderOf, type HistoryEntry, type HostState } from '../../host/state/host-state.ts'

/** A release that went live on a host and has not been rolled back. */
export interface Step {
  name: string
  /** The transaction that replaced it. That ties together an inherited release whose name differs per host. */
  replacedBy?: string
}

/** A host's good releases, oldest first, from its history alone. The live one is last. */
export function lineageOf(state: HostState): Step[] {
  let steps: Step[] = []
  const firstLive = new Map<string, number>()
  const advance = (name: string) => {
    steps = [...steps.filter((step) => step.name !== name), { name }]
    if (!firstLive.has(name)) firstLive.set(name, firstLive.size)
  }
  const returnTo = (name: string) => {
    const index = steps.findIndex((step) => step.name === name)
    if (index >= 0) steps.length = index + 1
    return index >= 0
  }
  // Another tool, or a person, may have moved `current` between two runs.
  const foundLive = (name: string | null) => name === null || returnTo(name) || advance(name)

  for (const { kind, id, from, to } of committed(state)) {
    foundLive(from)
    const replaced = steps.at(-1)
    if (replaced && from !== null) replaced.replacedBy = id
    if (kind === 'rollback') {
      if (returnTo(to)) continue
      const undoesRollback = from === null || (firstLive.get(to) ?? -1) > (firstLive.get(from) ?? 0)
      if (!undoesRollback) steps.pop()
    }
    advance(to)
  }
  foundLive(state.live)
  return steps
}

export function committed(state: HostState): HistoryEntry[] {
  return state.history.filter((entry) => entry.outcome === 'committed')
}

/** The folder is there, complete, and not marked as bad. */
export function isUsable(state: HostState, name: string): boolean {
  const folder = folderOf(state, name)
  return folder !== undefined && !folder.bad && (!folder.ours || folder.info !== undefined)
}

export function nextSequence(states: HostState[]): number {
  const transactions = states.flatMap((state) => [
    ...state.history,
    ...state.journals.map((journal) => journal.transaction),
  ])
  return transactions.reduce((highest, { sequence }) => Math.max(highest, sequence), 0) + 1
}
