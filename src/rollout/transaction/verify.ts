import type { HealthSettings } from '../../health/health-settings.ts'
import { HostError } from '../../host/host-error.ts'
import { countOf, formatDuration } from '../../report/units.ts'
import { awaitHealthy, checksOf, soak } from '../release/health.ts'
import type { Run } from '../run/run.ts'
import { GRACE_MS, type Move } from './move.ts'

export async function verifyWave(run: Run, wave: Move[], health: HealthSettings | undefined): Promise<void> {
  await run.each(wave, 'verify', (move, signal) => verify(run, move, health, signal), GRACE_MS)
}

/** A host that was lost while it waited for the others must cause a revert now, not a split in a moment. */
export async function confirmFleet(run: Run, moves: Move[]): Promise<void> {
  await run.each(moves, 'verify', ({ member, to }, signal) => member.host.confirm(to, signal), GRACE_MS)
  run.signal.throwIfAborted()
}

async function verify(run: Run, move: Move, health: HealthSettings | undefined, signal: AbortSignal): Promise<void> {
  const { to, from, locate, certificate } = move
  move.startSent = true
  move.services = await move.member.host.startRelease(to, signal)
  const [failure] = move.services.failures
  if (failure) throw new HostError(failure.message, move.services)
  if (move.services.unconfirmed)
    run.warn('No nginx worker is visible to the deploy user, so the reload could not be confirmed.', move.member)
  const steps = move.services.tried.flatMap(
    (step) =>
      ({ restart: 'restarted', unicorn: 'unicorn upgraded', 'nginx-reload': 'nginx reloaded' })[step as string] ?? [],
  )
  if (health) {
    move.checks = checksOf(move.member, health, { release: to, replaced: from, locate, certificate })
    steps.push((await awaitHealthy(move.member, move.checks, health.timeoutMs, signal)).detail)
  } else {
    move.member.report.health = { result: 'unchecked', detail: 'no check was made' }
  }
  run.done(move.member, 'verify', steps.join('; ') || 'nothing to restart or check')
}

export async function soakFleet(run: Run, swapped: Move[], soakMs: number): Promise<void> {
  if (soakMs === 0) return
  run.note(`Watching ${countOf(swapped.length, 'host')} for ${formatDuration(soakMs)}.`)
  const watch = async (move: Move, signal: AbortSignal) => {
    if (!move.checks) return
    const blips = await soak(move.member, move.checks, soakMs, () => move.member.host.confirm(move.to, signal), signal)
    run.done(move.member, 'soak', blips > 0 ? `held, with ${countOf(blips, 'failed check')} tolerated` : 'held')
  }
  await run.each(swapped, 'soak', watch, GRACE_MS)
}
