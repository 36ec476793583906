import { folderOf, type HostState } from '../../host/state/host-state.ts'
import { releaseRows } from '../decisions/release-rows.ts'
import type { Move } from './move.ts'

/** The setting, and whatever these releases were deployed with, so that a bare rollback keeps the promise too. */
export function assetFolders(state: HostState, setting: string[], releases: (string | null)[]): string[] {
  return [...new Set([...setting, ...releases.flatMap((name) => folderOf(state, name)?.info?.assets ?? [])])]
}

/**
 * Gives the old and the new release every asset that a page of a kept release may ask for. It comes before any swap:
 * between waves, and after a revert, a page from the new release is answered by the old one.
 */
export async function carryAssets(
  { member: { host }, before: state, to }: Move,
  setting: string[],
  signal: AbortSignal,
): Promise<void> {
  const folders = assetFolders(state, setting, [to.name])
  if (folders.length === 0) return
  const targets = new Set([to.name, ...(folderOf(state, state.live) ? [state.live as string] : [])])
  const served = releaseRows(state).filter(({ outcome }) => outcome !== 'staged' && outcome !== 'inherited')
  await host.shareAssets([...targets], [...new Set([...targets, ...served.map((row) => row.id)])], folders, signal)
}
