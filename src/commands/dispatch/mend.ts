import { quote } from '../../host/session/quote.ts'
import type { HostState } from '../../host/state/host-state.ts'
import type { Report } from '../../report/report.ts'
import { wantedRelease } from '../../rollout/decisions/aim.ts'
import { isEverywhere, namedReleases } from '../../rollout/decisions/rollback-candidates.ts'
import type { Settings } from '../../settings/settings.ts'

/**
 * Every command that locks repairs first. A rollback to a named release then levels the fleet, and needs no build.
 * Only a deploy can level a fleet in which some host lacks the wanted release.
 */
export function mendCommand(report: Report, settings: Settings, states: HostState[], fleetFlags: string[]): string {
  const { command, environment, fleet, force, given, release } = settings
  const rollsBack = command === 'rollback'
  const target = (rollsBack ? (report.release ?? release.id) : undefined) ?? wantedRelease(states)
  const isAtHand = target !== undefined && (states.length === 0 || namedReleases(states, target).some(isEverywhere))
  const words = [
    ...(isAtHand ? ['rollback', '--release', target, ...(rollsBack && force ? ['--force'] : [])] : ['deploy']),
    ...(given.config ? ['--config', given.config.trim()] : []),
    ...(environment ? ['--environment', environment] : []),
    ...fleet.skipped.flatMap(({ name }) => ['--skip-hosts', name]),
    ...fleetFlags,
    ...(!isAtHand && given.source ? ['--source', given.source.trim()] : []),
  ]
  return `lockstep ${words.map((word) => (/^[\w./@:-]+$/.test(word) ? word : quote(word))).join(' ')}`
}
