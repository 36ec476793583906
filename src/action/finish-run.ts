import { finishInterruptedRun } from '../commands/dispatch/run-command.ts'
import { originOf } from '../settings/origin.ts'
import { endStep, runStep } from './step.ts'

/** Takes over the locks of the main step's run, and reverts or repairs what it left. */
export async function finishRun(id: string): Promise<void> {
  const origin = originOf(process.env, id)
  const { report } = await runStep('post', (settings, runtime) =>
    finishInterruptedRun(settings, { ...runtime, origin }),
  )
  // The main step has failed already. A revert is this step's job done well.
  await endStep(report, { failed: report.status === 'split' || report.badInput })
}
