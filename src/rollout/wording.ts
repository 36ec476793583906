import type { Freeze } from '../host/records.ts'
import type { HostReport } from '../report/report.ts'

const MOST_NAMES = 10

export function listNames(names: string[]): string {
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : ''
  return names.slice(0, MOST_NAMES).join(', ') + more
}

export function describeHolder({ actor, at, url, reason }: Freeze): string {
  return `${actor} since ${at}${url ? ` (${url})` : ''}${reason ? `: ${reason}` : ''}`
}

/** What is live where, from what was seen. */
export function describeLive(hosts: HostReport[]): string {
  const groups = new Map<string | null | undefined, string[]>()
  for (const { name, state, after } of hosts) {
    if (state !== 'skipped') groups.set(after, [...(groups.get(after) ?? []), name])
  }
  const skipped = hosts.filter((host) => host.state === 'skipped').map((host) => host.name)
  const where = (names: string[]) =>
    groups.size === 1 && names.length > 1 ? `all ${names.length} hosts` : listNames(names)
  const parts = [...groups].map(([release, names]) => {
    if (release === undefined) return `what is live on ${where(names)} is unknown`
    return `${release ?? 'no release'} is live on ${where(names)}`
  })
  return [...parts, ...(skipped.length > 0 ? [`${listNames(skipped)} skipped`] : [])].join('; ')
}
