import { untilAborted } from '../../../src/deadlines.ts'
import { HostError } from '../../../src/host/host-error.ts'
import { LEASE_MS, type Machine } from './machine.ts'

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/** One process's link to one machine. */
export class Connection {
  readonly #machine: Machine
  readonly #run: string
  readonly #latencyMs: number
  readonly #lost = new AbortController()
  #stall: Promise<void> | undefined

  constructor(machine: Machine, run: string, latencyMs: number) {
    this.#machine = machine
    this.#run = run
    this.#latencyMs = latencyMs
  }

  /** Calls reject from now on. What was on its way never arrives. */
  cut(): void {
    if (!this.isOpen) return
    this.#lost.abort(new HostError('Lost the host.', { kind: 'lost' }))
    this.#machine.setFed(this.#run, false)
  }

  get isOpen(): boolean {
    return !this.#lost.signal.aborted
  }

  /** Nothing passes for a while. A runner that is awake gives up after the lease. */
  stall(ms: number, runnerIsAwake: boolean): void {
    if (!this.isOpen || this.#stall) return
    this.#machine.setFed(this.#run, false)
    if (runnerIsAwake && ms >= LEASE_MS) setTimeout(() => this.cut(), LEASE_MS)
    this.#stall = sleep(ms).then(() => {
      this.#stall = undefined
      if (this.isOpen) this.#machine.setFed(this.#run, true)
    })
  }

  /** One way across the link. */
  async travel(): Promise<void> {
    if (this.#latencyMs > 0) await sleep(this.#latencyMs)
    while (this.#stall) await untilAborted(this.#stall, this.#lost.signal)
    this.#lost.signal.throwIfAborted()
    this.#machine.setFed(this.#run, true)
  }

  /** A lock that was taken as the link went is not fed. */
  afterAction(): void {
    if (!this.isOpen || this.#stall) this.#machine.setFed(this.#run, false)
  }
}
