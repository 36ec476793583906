import { HostError } from '../../host/host-error.ts'
import { liveRef } from '../../host/state/host-state.ts'
import { countOf, formatDuration } from '../../report/units.ts'
import { listNames } from '../../report/wording.ts'
import { planWaves } from '../decisions/waves.ts'
import { awaitHealthy, checksOf, soak } from '../release/health.ts'
import { Halt, type Run } from '../run/run.ts'
import { carryAssets } from './assets.ts'
import { commitFleet } from './commit.ts'
import type { Destination, Intent, Move } from './move.ts'
import { revertFleet } from './revert.ts'

const GRACE_MS = 1000

/** Moves every host to its destination, or halts with every host put back. */
export async function transact(run: Run, intent: Intent): Promise<void> {
  const id = intent.finishes?.id ?? run.origin.id
  const at = new Date().toISOString()
  const moves = intent.destinations.map((destination) => planMove(run, intent, destination, { id, at }))
  const waves = planWaves(moves, intent.batch)
  try {
    await run.each(moves, 'arm', (move, signal) => arm(move, intent, signal), GRACE_MS)
    for (const [index, wave] of waves.entries()) {
      if (waves.length > 1)
        run.note(`Wave ${index + 1} of ${waves.length}: ${listNames(wave.map(({ report }) => report.name))}`)
      await swapWave(run, wave)
      await run.each(wave, 'verify', (move, signal) => verify(run, move, intent, signal), GRACE_MS)
      await soakFleet(run, waves.slice(0, index + 1).flat(), intent.health?.soakMs ?? 0)
    }
    // A host that was lost while it waited for the others must cause a revert now, not a split in a moment.
    await run.each(moves, 'verify', ({ host, to }, signal) => host.confirm(to, signal), GRACE_MS)
    run.signal.throwIfAborted()
  } catch (error) {
    run.failed(error)
    throw new Halt(await revertFleet(run, moves, intent))
  }
  await commitFleet(run, moves, intent)
}

function planMove(run: Run, intent: Intent, destination: Destination, stamp: { id: string; at: string }): Move {
  const { member, to } = destination
  const { actor, url, workflow, runNumber, reason } = intent.finishes ?? { ...run.origin, reason: intent.reason }
  const { kind, sequence } = intent
  const revision = to.revision || undefined
  return {
    ...member,
    ...destination,
    from: liveRef(member.state),
    // Capistrano only recognises the live release by an absolute link, so a tree that has one keeps it.
    link: member.state.link?.startsWith('/') ? to.path : `releases/${to.name}`,
    transaction: {
      ...stamp,
      sequence,
      kind,
      from: member.state.live,
      to: to.name,
      revision,
      actor,
      url,
      reason,
      workflow,
      runNumber,
      certificate: destination.certificate?.fingerprint,
    },
    swapSent: false,
  }
}

async function arm(move: Move, intent: Intent, signal: AbortSignal): Promise<void> {
  const { host, state, transaction, link, from, config, publicDir, certificate } = move
  // A revert whose restart keeps failing must not block the very deploy or rollback that would mend it.
  for (const stuck of state.journals) await host.closeJournal(stuck.run)
  await carryAssets(move, intent.assets, signal)
  await host.arm(
    { transaction, link, from, fromLink: state.link, config, publicDir, certificate: certificate?.pem },
    signal,
  )
}

async function swapWave(run: Run, wave: Move[]): Promise<void> {
  const times: number[] = []
  const swap = async (move: Move, signal: AbortSignal) => {
    move.swapSent = true
    await move.host.swap(signal)
    times.push(performance.now())
    move.report.after = move.to.name
  }
  // Nothing is logged until all have answered: printing would add to the skew that is measured.
  await run.each(wave, 'swap', swap, GRACE_MS)
  const skew = Math.round(Math.max(...times) - Math.min(...times))
  run.report.swapSkewMs = Math.max(run.report.swapSkewMs ?? 0, skew)
  for (const move of wave) run.done(move, 'swap', `current is ${move.to.name}`)
}

async function verify(run: Run, move: Move, { health }: Intent, signal: AbortSignal): Promise<void> {
  const { to, from, locate, certificate } = move
  move.startSent = true
  move.services = await move.host.startRelease(to, signal)
  const [failure] = move.services.failures
  if (failure) throw new HostError(failure.message, move.services)
  if (move.services.unconfirmed)
    run.warn('No nginx worker is visible to the deploy user, so the reload could not be confirmed.', move)
  const steps = move.services.tried.flatMap(
    (step) =>
      ({ restart: 'restarted', unicorn: 'unicorn upgraded', 'nginx-reload': 'nginx reloaded' })[step as string] ?? [],
  )
  if (health) {
    move.checks = checksOf(move, health, { release: to, replaced: from, locate, certificate })
    steps.push((await awaitHealthy(move, move.checks, health.timeoutMs, signal)).detail)
  } else {
    move.report.health = { result: 'unchecked', detail: 'no check was made' }
  }
  run.done(move, 'verify', steps.join('; ') || 'nothing to restart or check')
}

async function soakFleet(run: Run, swapped: Move[], soakMs: number): Promise<void> {
  if (soakMs === 0) return
  run.note(`Watching ${countOf(swapped.length, 'host')} for ${formatDuration(soakMs)}.`)
  const watch = async (move: Move, signal: AbortSignal) => {
    if (!move.checks) return
    const blips = await soak(move, move.checks, soakMs, () => move.host.confirm(move.to, signal), signal)
    run.done(move, 'soak', blips > 0 ? `held, with ${countOf(blips, 'failed check')} tolerated` : 'held')
  }
  await run.each(swapped, 'soak', watch, GRACE_MS)
}
