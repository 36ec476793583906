import type { HealthSettings } from '../../health/health-settings.ts'
import { listNames } from '../../report/wording.ts'
import type { WaveSize } from '../../settings/settings.ts'
import { planWaves } from '../decisions/waves.ts'
import type { Context } from '../run/context.ts'
import { Halt, type Run } from '../run/run.ts'
import { armFleet } from './arm.ts'
import { commitFleet } from './commit.ts'
import type { Move } from './move.ts'
import { revertFleet } from './revert.ts'
import { swapWave } from './swap.ts'
import { confirmFleet, soakFleet, verifyWave } from './verify.ts'

/** How a transaction is carried out. */
export interface Conduct {
  /** Unset: make no checks. */
  health?: HealthSettings | undefined
  batch: WaveSize[]
  assets: string[]
}

/** Makes every move, or halts with every host put back. */
export async function transact(context: Context, moves: Move[], { health, batch, assets }: Conduct): Promise<void> {
  const { run } = context
  const waves = planWaves(moves, batch)
  try {
    await armFleet(run, moves, assets)
    for (const [index, wave] of waves.entries()) {
      announceWave(run, waves, index)
      await swapWave(run, wave)
      await verifyWave(run, wave, health)
      await soakFleet(run, waves.slice(0, index + 1).flat(), health?.soakMs ?? 0)
    }
    await confirmFleet(run, moves)
  } catch (error) {
    run.failed(error)
    throw new Halt(await revertFleet(context, moves, health))
  }
  await commitFleet(context, moves, health)
}

function announceWave(run: Run, waves: Move[][], index: number): void {
  const names = (waves[index] ?? []).map(({ member }) => member.report.name)
  if (waves.length > 1) run.note(`Wave ${index + 1} of ${waves.length}: ${listNames(names)}`)
}
