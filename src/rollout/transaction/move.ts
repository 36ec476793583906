import type { HealthChecks, HealthTarget } from '../../health/checks.ts'
import type { HealthSettings } from '../../health/health-settings.ts'
import type { ServiceResult } from '../../host/host.ts'
import type { ReleaseRef } from '../../host/state/host-state.ts'
import type { Transaction } from '../../host/state/records.ts'
import type { Certificate } from '../../nginx/certificate.ts'
import type { WaveSize } from '../../settings/settings.ts'
import type { Member } from '../run/run.ts'

/** Where one host is to go. */
export interface Destination {
  member: Member
  to: ReleaseRef
  config?: string | undefined
  publicDir?: string | undefined
  certificate?: (Certificate & { serverName: string | undefined }) | undefined
  locate?: HealthTarget['locate']
}

export interface Intent {
  kind: Transaction['kind']
  destinations: Destination[]
  sequence: number
  /** Set for a repair: the transaction that it finishes. */
  finishes?: Transaction
  reason?: string | undefined
  /** Unset: make no checks. */
  health?: HealthSettings | undefined
  batch: WaveSize[]
  assets: string[]
  leaseMs: number
  /** How long a host's guard may take to revert. */
  guardMs: number
}

/** One host's part in a transaction, and how far it got. Its `state` is the one from before the transaction. */
export interface Move extends Member, Omit<Destination, 'member'> {
  member: Member
  from: ReleaseRef | undefined
  link: string
  transaction: Transaction
  /** The swap was asked for, so the host may have done it. */
  swapSent: boolean
  /** The restart was asked for. Without `services`, it was interrupted, and may have taken effect. */
  startSent?: boolean
  services?: ServiceResult
  checks?: HealthChecks
}
