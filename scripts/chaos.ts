// Strikes real runs against real hosts with random faults, under request load. Usage: npm run chaos -- --help
import { Command, InvalidArgumentError } from 'commander'
import fc from 'fast-check'
import { CHECKPOINTS, type Checkpoint } from '../test/faults/checkpoints.ts'
import { FAULTS, type FaultName, SMALL_DISK } from '../test/faults/faults.ts'
import { Site } from '../test/faults/site.ts'
import { type Outcome, runTrial, type Trial } from '../test/faults/trial.ts'
import { startFleet } from '../test/fixture/index.ts'

const HOSTS = 3
/** About as many chunks as cross a host's link between the lock and the end of a run. */
const CHUNKS = 60
const TRIALS_PER_FAULT = 3

interface Options {
  seed: number
  count: number
  fleets: number
  minutes: number
}

interface Result {
  trial: Trial
  /** Absent if a promise was broken. */
  outcome?: Outcome
}

const options = readOptions()
const results: Result[] = []
const started = performance.now()
const queue = drawTrials(options).values()
let underWay = 0
console.log(`Seed ${options.seed}: ${options.count} faults on ${options.fleets} fleets of ${HOSTS} hosts.`)
await Promise.all(Array.from({ length: options.fleets }, workThroughQueue))
printCounts()
process.exitCode = results.length === options.count && results.every(({ outcome }) => outcome) ? 0 : 1

function readOptions(): Options {
  const upTo = (most: number) => (text: string) => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`)
  }
  const command = new Command('npm run chaos --')
    .option('--seed <number>', 'picks the faults', upTo(2 ** 31 - 1), 1)
    .option('--count <number>', 'how many faults', upTo(10_000), 200)
    .option('--fleets <number>', 'how many fleets are struck at once', upTo(16), 3)
    .option('--minutes <number>', 'stop, and fail, after this long', upTo(1440), 120)
    .parse()
  if (process.getuid?.() !== 0) command.error('The chaos run needs root, to make isolated hosts. Run it with sudo.')
  return command.opts<Options>()
}

/** Draws more than `count`, since a run may end before the place of its fault. */
function drawTrials({ seed, count }: Options): Trial[] {
  const trial = fc.record({
    run: fc.constantFrom<Trial['run']>('deploy', 'deploy', 'unhealthy deploy', 'rollback'),
    fault: fc.constantFrom(...(Object.keys(FAULTS) as FaultName[])),
    victim: fc.integer({ min: 1, max: HOSTS }),
    at: fc.oneof(fc.constantFrom(...(Object.keys(CHECKPOINTS) as Checkpoint[])), fc.integer({ min: 1, max: CHUNKS })),
    batch: fc.constantFrom(undefined, undefined, undefined, '1,100%'),
  })
  return fc.sample(trial.filter(isReachable), { seed, numRuns: count * TRIALS_PER_FAULT, unbiased: true })
}

function isReachable({ run, at, victim }: Trial): boolean {
  const never = {
    deploy: ['revert'],
    'unhealthy deploy': ['commit', 'tidy'],
    rollback: ['upload', 'copy', 'prepare', 'migrate', 'revert', 'tidy'],
  }
  return !never[run].includes(String(at)) && (at !== 'migrate' || victim === 1)
}

async function workThroughQueue(): Promise<void> {
  const fleet = await startFleet(HOSTS, SMALL_DISK)
  let site: Site | undefined
  try {
    while (results.length + underWay < options.count && performance.now() - started < options.minutes * 60_000) {
      const { value: trial } = queue.next()
      if (!trial) break
      underWay++
      site ??= await new Site(fleet).launch(2)
      const outcome = await runTrial(site, trial).catch((error: Error) => void console.error(error.message))
      underWay--
      if (outcome?.struck !== false) record({ trial, outcome })
      if (outcome) continue
      await fleet.reset()
      site = undefined
    }
  } finally {
    await fleet.stop()
  }
}

function record(result: Result): void {
  const { trial, outcome } = result
  const place = typeof trial.at === 'number' ? `chunk ${trial.at}` : trial.at
  const end = outcome ? `${outcome.status ?? 'no report'}, ${outcome.live} release live` : 'A PROMISE WAS BROKEN'
  console.log(`${results.push(result)}. ${trial.run}, ${trial.fault} at ${place} on web${trial.victim}: ${end}`)
}

function printCounts(): void {
  const row = (name: string, some: Result[]): string => {
    const count = (test: (outcome?: Outcome) => unknown): number => some.filter(({ outcome }) => test(outcome)).length
    const cells = [
      some.length,
      count((outcome) => outcome?.live === 'old'),
      count((outcome) => outcome?.live === 'new'),
      count((outcome) => outcome?.status === 'split'),
      count((outcome) => outcome?.neededRepair),
      count((outcome) => !outcome),
    ]
    return `| ${name} | ${cells.join(' | ')} |`
  }
  console.log(
    '\n| Fault | Runs | Ended on old | Ended on new | Reported `split` | Levelled by the next run | Broken promises |',
  )
  console.log('|---|--:|--:|--:|--:|--:|--:|')
  for (const name of Object.keys(FAULTS))
    console.log(
      row(
        name,
        results.filter(({ trial }) => trial.fault === name),
      ),
    )
  console.log(row('all', results))
  const requests = results.reduce((sum, { outcome }) => sum + (outcome?.requests ?? 0), 0)
  const seconds = Math.round((performance.now() - started) / 1000)
  console.log(
    `\n${results.length} of ${options.count} faults in ${seconds} s. The sound runs answered all ${requests} requests.`,
  )
}
