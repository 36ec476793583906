import { folderOf, type HostState } from '../../host/state/host-state.ts'
import { committed } from './lineage.ts'

/** Equal on hosts that serve the same release. Other tools name one release differently from host to host. */
export function liveIdentity(state: HostState): string {
  const folder = folderOf(state, state.live)
  if (!folder || folder.ours) return state.live ?? ''
  return `inherited ${folder.revision ?? (/^\d{14}/.test(folder.name) ? folder.name : '')}`
}

/** The host that speaks for the fleet: of those with the latest commit, one that serves what most of them serve. */
export function leadingState(states: HostState[]): HostState | undefined {
  const sequenceOf = (state: HostState) => committed(state).at(-1)?.sequence ?? 0
  const serving = states.some((state) => state.live !== null) ? states.filter((state) => state.live !== null) : states
  const latest = serving.reduce((highest, state) => Math.max(highest, sequenceOf(state)), 0)
  const candidates = serving.filter((state) => sequenceOf(state) === latest)
  const votes = new Map<string, number>()
  for (const identity of candidates.map(liveIdentity)) votes.set(identity, (votes.get(identity) ?? 0) + 1)
  const most = Math.max(...votes.values())
  const tied = candidates.filter((state) => votes.get(liveIdentity(state)) === most)
  // The order of the hosts must not decide: one that serves what it committed comes first, and then the later name.
  const rank = (state: HostState) => `${committed(state).at(-1)?.to === state.live ? 1 : 0}${liveIdentity(state)}`
  return tied.reduce<HostState | undefined>(
    (best, state) => (best && rank(best) >= rank(state) ? best : state),
    undefined,
  )
}

/** For each host, whether it serves something else than the fleet. */
export function findDrift(states: HostState[]): boolean[] {
  const leader = leadingState(states)
  const expected = leader && liveIdentity(leader)
  return states.map((state) => liveIdentity(state) !== expected)
}
