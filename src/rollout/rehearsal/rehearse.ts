import type { HealthSettings } from '../../health/health-settings.ts'
import { HostError } from '../../host/host-error.ts'
import type { Context } from '../run/context.ts'
import { GRACE_MS, type Move } from '../transaction/move.ts'
import type { BootedApp } from './booted-app.ts'
import { rehearseHost } from './rehearse-host.ts'

/** The second barrier: every host checks the new release where no visitor sees it, before any host swaps. */
export async function rehearseFleet(
  context: Context,
  moves: Move[],
  health: HealthSettings | undefined,
): Promise<void> {
  if (!health?.rehearse) return
  const { run } = context
  const rehearse = async (move: Move, signal: AbortSignal) => {
    const { member } = move
    member.report.rehearsal = { result: 'skipped', detail: 'the run ended first' }
    try {
      const app: BootedApp | undefined = undefined
      const { result, detail } = await rehearseHost(run, move, health, app, signal)
      member.report.rehearsal = { result, detail }
      run.done(member, 'rehearse', result === 'passed' ? detail : `skipped: ${detail}`)
    } catch (error) {
      if (error instanceof HostError && error.kind === 'failed') {
        member.report.rehearsal = { result: 'failed', detail: error.message }
        member.report.note = `The release is kept for inspection in ${move.to.path}.`
      }
      throw error
    }
  }
  await run.each(moves, 'rehearse', rehearse, GRACE_MS)
}
