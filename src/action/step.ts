import * as core from '@actions/core'
import type { Runtime } from '../commands/dispatch/runtime.ts'
import { closingLines } from '../report/log-lines.ts'
import { redactReport } from '../report/redact.ts'
import { refusalReport } from '../report/refusal.ts'
import type { Report } from '../report/report.ts'
import { renderSummary } from '../report/summary.ts'
import { repositoryUrl } from '../settings/origin.ts'
import type { Settings } from '../settings/settings.ts'
import { readInputs } from './inputs.ts'
import { createLog } from './log.ts'

type Work = (settings: Settings, runtime: Pick<Runtime, 'emit' | 'signal'>) => Promise<Report>

/** Does the work of the main or the post step, unless its input is refused. The report comes back redacted. */
export async function runStep(step: 'main' | 'post', work: Work): Promise<{ report: Report; settings?: Settings }> {
  // A log that has gone away must not end the process in the middle of a revert.
  process.stdout.on('error', () => {})
  const inputs = readInputs(step)
  const emit = createLog(inputs.secrets)
  if (!inputs.settings) {
    const refusal = refusalReport(inputs.command, inputs.problems)
    for (const problem of refusal.problems) emit({ type: 'problem', problem })
    return { report: redactReport(refusal, inputs.secrets) }
  }
  const report = await work(inputs.settings, { emit, signal: cancellation() })
  return { report: redactReport(report, inputs.secrets), settings: inputs.settings }
}

/** Writes the summary and the end of the log, and ends the process. */
export async function endStep(report: Report, { failed }: { failed: boolean }): Promise<void> {
  await writeSummary(report)
  const lines = closingLines(report)
  const conclusion = lines.pop() ?? ''
  for (const line of lines) core.info(line)
  if (failed) core.setFailed(conclusion)
  else core.info(conclusion)
  // A cancelled artifact transfer cannot be stopped, and would keep the process alive.
  process.stdout.write('', () => process.exit())
}

/** GitHub sends SIGINT and later SIGTERM. The handlers stay, so that the second does not cut the revert short. */
function cancellation(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM']) {
    process.on(name, () => controller.abort(new Error(`The run was cancelled (${name}).`)))
  }
  return controller.signal
}

async function writeSummary(report: Report): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  try {
    await core.summary.addRaw(renderSummary(report, repositoryUrl(process.env))).write()
  } catch (error) {
    core.warning(`The job summary could not be written: ${(error as Error).message}`)
  }
}
