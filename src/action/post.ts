import { endProcess } from './main-process.ts'
import { unfinishedProcess, unfinishedRun } from './state.ts'

const main = unfinishedProcess()
if (main) await endProcess(main)

const id = unfinishedRun()

// Nearly every run has finished, so the engine is loaded only when there is work for it.
if (id) {
  const { finishRun } = await import('./finish-run.ts')
  await finishRun(id)
}
