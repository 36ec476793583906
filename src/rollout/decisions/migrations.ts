import type { HostState, Migration } from '../../host/state/host-state.ts'

export function isCommitted({ history }: HostState, { id }: Migration): boolean {
  return history.some((entry) => entry.id === id && entry.outcome === 'committed')
}

/** Those whose run has ended without the release going live. */
export function orphanedMigrations(state: HostState): Migration[] {
  const isAtWork = ({ id }: Migration) => state.locks.some(({ run }) => run.startsWith(id))
  const isUndecided = ({ id }: Migration) => state.journals.some(({ transaction }) => transaction.id === id)
  return state.migrations.filter((each) => !isCommitted(state, each) && !isAtWork(each) && !isUndecided(each))
}
