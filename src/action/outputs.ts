import { setOutput } from '@actions/core'
import type { Report } from '../report/report.ts'
import type { FleetSettings } from '../settings/settings.ts'
import { stageMatrix } from './matrix.ts'

/** Sets every output, on failure too. There is no fleet when the input was refused. */
export function setOutputs(report: Report, fleet: FleetSettings | undefined): void {
  setOutput('status', report.status)
  setOutput('release', report.release ?? '')
  setOutput('previous-release', report.previousRelease ?? '')
  setOutput('matrix', JSON.stringify(stageMatrix(fleet?.hosts.length ?? 0, fleet?.shard?.count)))
  setOutput('report', JSON.stringify(report))
}
