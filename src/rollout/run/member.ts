import type { Host } from '../../host/host.ts'
import type { HostState } from '../../host/state/host-state.ts'
import type { HostReport } from '../../report/report.ts'

/** A host in this run: its client, its row of the report, and what was last read from it. */
export class Member {
  readonly host: Host
  readonly report: HostReport
  /** Its lock has been given up for good. */
  unlocked = false
  #state: HostState | undefined

  constructor(host: Host) {
    this.host = host
    this.report = { name: host.spec.name, state: 'unchanged', bytesSent: 0 }
  }

  get wasRead(): boolean {
    return this.#state !== undefined
  }

  get state(): HostState {
    if (!this.#state) throw new Error(`${this.report.name} has not been read yet.`)
    return this.#state
  }

  /** For a change that this run made, and so need not read back. */
  set state(state: HostState) {
    this.#state = state
  }

  /** Takes in a fresh reading of the host. */
  observe(state: HostState): HostState {
    if (this.report.before === undefined) this.report.before = state.live
    this.report.after = state.live
    this.#state = state
    return state
  }

  markUnknown(): void {
    this.report.state = 'unknown'
    delete this.report.after
  }
}

export function statesOf(members: Member[]): HostState[] {
  return members.map(({ state }) => state)
}
