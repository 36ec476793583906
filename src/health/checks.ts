import type { HostSpec } from '../host/host-spec.ts'
import type { HostShell } from '../host/session/shell.ts'
import type { ReleaseVariables } from '../release-variables.ts'
import type { HealthReport } from './health-report.ts'

/** A release on a host whose health is in question. */
export interface HealthTarget {
  shell: HostShell
  spec: HostSpec
  /** The values of the release that should answer. */
  variables: ReleaseVariables
  /** The folder of the release that should no longer answer. */
  replacedPath?: string
  /** That release's revision. If it is the new one's too, the revision proves nothing. */
  replacedRevision?: string
  /** Tells from the manifests, with no round trip, which release has a file of this SHA-256. Undefined: ask the host. */
  locate?: (sha256: string) => 'new' | 'both' | undefined
  /** The SHA-256 fingerprint, as node:crypto prints it, of the certificate that the host must serve, and a name on it. */
  certificate?: { fingerprint: string; serverName?: string }
  /** Runs `health-command` as a hook in the release's folder. Absent where no hook may run. */
  runCommand?: (timeoutMs: number, signal: AbortSignal) => Promise<{ status: number; output: string }>
}

export interface Verdict extends HealthReport {
  output?: string
}

/** All the checks of one release on one host. Calls reject only when the host is lost or the signal aborts. */
export interface HealthChecks {
  /** One bounded round of the URL (web hosts), the certificate, the command and the watch lines. */
  probe(signal: AbortSignal): Promise<Verdict>
  /** Asks the host why the last round failed, if that was a 403, 404 or 502. */
  diagnose(signal: AbortSignal): Promise<string | undefined>
}
