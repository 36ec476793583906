import { unfinishedRun } from './state.ts'

const id = unfinishedRun()

// Nearly every run has finished, so the engine is loaded only when there is work for it.
if (id) {
  const { finishRun } = await import('./finish-run.ts')
  await finishRun(id)
}
