import type { HealthSettings } from '../../health/health-settings.ts'
import type { RehearsalReport } from '../../report/report.ts'
import type { Run } from '../run/run.ts'
import type { Move } from '../transaction/move.ts'
import type { BootedApp } from './booted-app.ts'

export async function rehearseHost(
  _run: Run,
  _move: Move,
  _health: HealthSettings | undefined,
  app: BootedApp | undefined,
  signal: AbortSignal,
): Promise<RehearsalReport> {
  await app?.assertRunning(signal)
  return { result: 'skipped', detail: "nginx's config was not read" }
}
