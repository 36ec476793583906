import { type CliResult, type Fleet, makeWorkspace, type Running, runCli } from '../../fixture/index.ts'
import type { Settings } from './project.ts'

const MOST_LOG = 5000

/** Runs the CLI in a checkout, and remembers what was typed and printed. */
export class Terminal {
  readonly transcript: string[] = []
  lastLog = ''
  readonly #fleet: Fleet
  #checkout = ''

  constructor(fleet: Fleet) {
    this.#fleet = fleet
  }

  /** Later commands find these settings in lockstep.yml, beside the hosts. */
  checkOut(settings: Settings): void {
    const { hosts, path } = this.#fleet.inputs()
    const config = Object.entries({ hosts, path, keep: '2', ...settings }).filter(([, value]) => value)
    this.#checkout = makeWorkspace({ 'lockstep.yml': JSON.stringify(Object.fromEntries(config)) })
  }

  run(words: string[], flags: Settings = {}): Running<CliResult> {
    const given = Object.entries(flags).flatMap(([name, value]) => (value ? [`--${name}`, value] : []))
    const running = runCli([...words, ...given, '--json'], { cwd: this.#checkout, env: this.#fleet.env() })
    running.then(({ stdout, stderr }) => {
      const conclusion = stdout.startsWith('{') ? JSON.parse(stdout).conclusion : 'no report'
      this.transcript.push(`  lockstep ${words.join(' ')}: ${conclusion}`)
      this.lastLog = stderr.slice(-MOST_LOG)
    })
    return running
  }
}
