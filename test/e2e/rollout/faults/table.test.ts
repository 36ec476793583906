import { afterAll, describe, test, vi } from 'vitest'
import { SMALL_DISK } from '../../../faults/faults.ts'
import { Site } from '../../../faults/site.ts'
import { runTrial } from '../../../faults/trial.ts'
import { type Fleet, startFleet } from '../../../fixture/index.ts'
import { needsRoot } from '../../../fixture/use-fleet.ts'

/** One checkpoint in each phase of the transaction, and one in the revert. */
const PHASES = [
  'lock',
  'preflight',
  'upload',
  'copy',
  'migrate',
  'arm',
  'rehearse',
  'swap',
  'restart',
  'commit',
  'revert',
  'tidy',
]

/** Which release is live afterwards, by phase. */
const EXPECTED = {
  'runner killed': { default: 'old', commit: 'new', tidy: 'new' },
  'runner paused': { default: 'old', commit: 'new', tidy: 'new' },
  'connection reset': { default: 'new', revert: 'old' },
  'link dark': { default: 'old', commit: 'new', tidy: 'new' },
  'host processes killed': { default: 'old', lock: 'new', commit: 'new', tidy: 'new' },
  // From the swap on, a host needs no free space.
  'disk full': {
    default: 'new',
    lock: 'old',
    preflight: 'old',
    upload: 'old',
    copy: 'old',
    migrate: 'old',
    revert: 'old',
  },
}

vi.setConfig({ maxConcurrency: Object.keys(EXPECTED).length })

// The cells mostly wait for a lease, so each fault has a fleet of its own. A cell's last deploy starts the next cell.
describe.concurrent.each(Object.entries(EXPECTED))('%s', (fault, expected) => {
  // Not useFleet: when its block ends it kills every child process, those of the other faults too.
  let fleet: Fleet | undefined
  let sound: Site | undefined
  needsRoot()
  afterAll(() => fleet?.stop())

  async function newSite(releases) {
    await fleet?.stop()
    fleet = await startFleet(2, SMALL_DISK)
    return new Site(fleet).launch(releases)
  }

  test.for(PHASES)('at %s', { concurrent: false, tags: ['exhaustive'] }, async (at, { expect }) => {
    const site = sound ?? (await newSite(at === 'tidy' ? 2 : 1))
    sound = undefined
    const outcome = await runTrial(site, { run: at === 'revert' ? 'unhealthy deploy' : 'deploy', fault, victim: 1, at })
    sound = site
    expect(outcome).toMatchObject({ struck: true, live: expected[at] ?? expected.default })
    if (at !== 'commit') expect(outcome.neededRepair).toBe(false)
  })
})
