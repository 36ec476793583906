import type { Holder, HostReport, Problem } from './report.ts'
import { formatBytes } from './units.ts'

export function describeProblem({ host, phase, message }: Problem): string {
  const place = host && phase ? `${host} (${phase})` : host
  return place ? `${place}: ${message}` : message
}

function describePlan({ added, changed, removed, bytes }: NonNullable<HostReport['plan']>): string {
  return `${added} added, ${changed} changed, ${removed} removed, ${formatBytes(bytes)} to send`
}

/** What there is to say about a host beyond the release that it serves. */
export function hostRemarks(host: HostReport): string[] {
  return [
    host.note,
    host.plan && `plan: ${describePlan(host.plan)}`,
    host.drift && 'has drifted from the rest of the fleet',
    host.frozen && `frozen by ${describeHolder(host.frozen)}`,
    host.lock && `locked by ${describeHolder(host.lock)}`,
  ].filter((remark) => typeof remark === 'string')
}

export function describeHolder({ actor, at, url, reason }: Holder): string {
  return `${actor} since ${at}${url ? ` (${url})` : ''}${reason ? `: ${reason}` : ''}`
}

const MOST_NAMES = 10

export function listNames(names: string[]): string {
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : ''
  return names.slice(0, MOST_NAMES).join(', ') + more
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
