import { COMMANDS } from '../command-names.ts'
import type { Report } from './report.ts'
import { countOf } from './units.ts'

/** The report of a run whose input was refused. An unknown command is reported as the default one. */
export function refusalReport(command: string, problems: string[]): Report {
  return {
    command: COMMANDS.find((known) => known === command) ?? 'deploy',
    status: 'aborted',
    badInput: true,
    conclusion: `Refused for ${countOf(problems.length, 'problem')} in the input. No host was touched.`,
    hosts: [],
    phases: [],
    problems: problems.map((message) => ({ message })),
    warnings: [],
  }
}
