import fc from 'fast-check'
import { CHANGES, type Change, FLAWS, type Flaw } from './project.ts'
import { TROUBLES, type TroubleName } from './troubles.ts'

export interface Step {
  action:
    | 'deploy'
    | 'rollback'
    | 'rollback by name'
    | 'stage'
    | 'stage one shard'
    | 'activate'
    | 'activate a damaged release'
    | 'new host'
    | 'reboot'
    | 'status'
  /** Made to the project first. */
  change?: Change
  flaw?: Flaw
  trouble?: TroubleName
  /** Whom the trouble, damage or reboot befalls, counted from 0. */
  victim?: number
  /** Leaves out the sequence's unsteady host. */
  skip?: boolean
  /** Hooks, checks and shared paths are flags of the deploy, so a rollback has only the hosts and the path. */
  flags?: boolean
  /** What the operator does about a split. */
  response?: 'mend' | 'repeat' | 'deploy'
}

export interface Sequence {
  /** The one host that gets skipped or replaced. The others see every commit, so what the fleet wants is never in doubt. */
  unsteady: number
  steps: Step[]
}

const troubles = Object.keys(TROUBLES) as TroubleName[]

/** Steps are dealt from shuffled decks, so a sequence of this length has every one of them. */
const DECK: Step[] = [
  { action: 'deploy', change: 'restart and health page' },
  { action: 'deploy', change: 'shared paths' },
  { action: 'deploy', skip: true },
  { action: 'deploy', change: 'restart and health page', flaw: 'unhealthy' },
  { action: 'rollback' },
  { action: 'rollback by name' },
  { action: 'stage' },
  { action: 'stage one shard' },
  { action: 'activate' },
  { action: 'activate a damaged release' },
  { action: 'new host' },
  { action: 'reboot' },
  { action: 'status' },
  ...troubles.map((trouble): Step => ({ action: 'deploy', trouble })),
]

export const DECK_SIZE = DECK.length

function sometimes<T>(...values: T[]): fc.Arbitrary<T | undefined> {
  return fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values))
}

function varied(card: Step, hosts: number): fc.Arbitrary<Step> {
  const anywhere = { change: sometimes(...CHANGES), victim: fc.nat(hosts - 1), flags: fc.boolean() }
  const moving = { skip: sometimes(true), response: fc.constantFrom('mend', 'mend', 'repeat', 'deploy') }
  const troubled = {
    ...anywhere,
    ...moving,
    action: fc.constantFrom('deploy', 'deploy', 'activate', 'rollback', 'rollback'),
    flaw: fc.constantFrom(undefined, ...FLAWS),
  }
  if (card.trouble) return fc.record(troubled).map((drawn) => ({ ...card, ...drawn }))
  return fc.record({ ...anywhere, ...moving }).map((drawn) => ({ ...drawn, ...card }))
}

export function drawSequences(seed: number, count: number, length: number, hosts: number): Sequence[] {
  const deck = fc
    .shuffledSubarray(DECK, { minLength: DECK_SIZE })
    .chain((cards) => fc.tuple(...cards.map((card) => varied(card, hosts))))
  const decks = Math.ceil(length / DECK_SIZE)
  const steps = fc.array(deck, { minLength: decks, maxLength: decks }).map((all) => all.flat().slice(0, length))
  return fc.sample(fc.record({ unsteady: fc.nat(hosts - 1), steps }), { seed, numRuns: count, unbiased: true })
}
