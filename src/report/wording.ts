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
    host.frozen && `frozen ${describeHolder(host.frozen)}`,
    host.lock && `locked ${describeHolder(host.lock)}`,
  ].filter((remark) => typeof remark === 'string')
}

function describeHolder({ actor, at, url, reason }: Holder): string {
  return `by ${actor} since ${at}${url ? ` (${url})` : ''}${reason ? `: ${reason}` : ''}`
}
