import { runCommand } from '../commands/dispatch/run-command.ts'
import { succeeded } from '../report/report.ts'
import { originOf } from '../settings/origin.ts'
import { artifactStore } from './artifacts.ts'
import { setOutputs } from './outputs.ts'
import { recordEnd, recordStart } from './state.ts'
import { endStep, runStep } from './step.ts'

const origin = originOf(process.env)

const { report, settings } = await runStep('main', (settings, runtime) => {
  recordStart(settings.command, origin.id)
  return runCommand(settings, { ...runtime, origin, artifacts: artifactStore })
})

recordEnd(report.status)
setOutputs(report, settings?.fleet)
await endStep(report, { failed: !succeeded(report.status) })
