import { quote } from '../../host/session/quote.ts'
import type { HistoryRow, HostReport, Report } from '../../report/report.ts'
import { countOf } from '../../report/units.ts'
import { describeLive } from '../../report/wording.ts'
import type { Settings } from '../../settings/settings.ts'

/** Fills in the sentence that says what is live, and for a split the command that mends it. */
export function conclude(report: Report, settings: Settings): void {
  const contacted = report.hosts.some((host) => host.before !== undefined || host.state === 'unknown')
  if (contacted) {
    for (const host of report.hosts) if (host.after === undefined && host.state === 'unchanged') host.state = 'unknown'
  }
  const headline = headlineOf(report, settings)
  report.conclusion = contacted ? `${headline}: ${describeLive(report.hosts)}.` : `${headline}. No host was touched.`
  if (report.status === 'split') report.mend ??= mendCommand(report, settings)
}

function headlineOf({ status, command, release, build }: Report, { fleet }: Settings): string {
  switch (status) {
    case 'deployed':
      return 'Deployed'
    case 'rolled-back':
      return 'Rolled back'
    case 'packaged':
      return `Packaged ${release} (${countOf(build?.files ?? 0, 'file')})`
    case 'staged':
      return fleet.hosts.length > 0
        ? `Staged ${release}, which is not live until it is activated`
        : 'This shard has no hosts'
    case 'reverted':
      return 'Failed, and reverted'
    case 'split':
      return 'The fleet is split'
    case 'aborted':
      return command === 'status' || command === 'check' ? `The ${command} found problems` : 'Aborted before the swap'
    case 'ok':
      return (
        { lock: 'Deploys are frozen', unlock: 'Deploys are allowed', check: 'The check passed' }[command as string] ??
        'All is well'
      )
  }
}

/** Every command that locks repairs first. A rollback to a named release then levels the fleet, and needs no build. */
function mendCommand({ hosts, release, previousRelease, command }: Report, { environment, fleet }: Settings): string {
  const wentForward = hosts.some((host) => host.state === 'live')
  const target =
    command === 'status' || command === 'check' ? lastCommitted(hosts) : wentForward ? release : previousRelease
  const isEverywhere = hosts.every(({ releases }) => releases?.some(({ id }) => id === target) ?? true)
  const words = [
    ...(target && isEverywhere ? ['rollback', '--release', target] : ['deploy']),
    ...(environment ? ['--environment', environment] : []),
    ...fleet.skipped.flatMap(({ name }) => ['--skip-hosts', name]),
  ]
  return `lockstep ${words.map((word) => (/^[\w.-]+$/.test(word) ? word : quote(word))).join(' ')}`
}

/** What is live may be a release that an interrupted run never verified. */
function lastCommitted(hosts: HostReport[]): string | undefined {
  const commits = hosts.flatMap(({ history = [] }) => history.find(({ outcome }) => outcome === 'committed') ?? [])
  return commits.reduce<HistoryRow | undefined>(
    (latest, row) => (latest && latest.at >= row.at ? latest : row),
    undefined,
  )?.to
}
