import { CheckFailure, type Finding } from './check-failure.ts'
import type { HealthTarget } from './checks.ts'
import type { Route } from './route.ts'
import type { UrlCheck } from './url-check.ts'
import { nameOf, portOf } from './url-parts.ts'

type Wanted = NonNullable<HealthTarget['certificate']>

/** Confirms that the host serves the wanted certificate. `fetched` is this round's response to `health-url`. */
export async function checkCertificate(
  wanted: Wanted,
  fetched: UrlCheck['last'],
  route: Route,
  signal: AbortSignal,
): Promise<Finding> {
  const url = fetched?.url.protocol === 'https:' ? fetched.url : undefined
  const port = url ? portOf(url) : 443
  // Any label stands for a wildcard.
  const name = wanted.serverName?.replace(/^\*?\./, 'www.') ?? (url && nameOf(url))
  const served =
    fetched?.fingerprint === wanted.fingerprint ? wanted.fingerprint : await fingerprintAt(port, name, route, signal)
  if (served === wanted.fingerprint) return { result: 'unproven', detail: `port ${port} serves the certificate` }
  if (served === undefined) {
    const detail = 'the served certificate was not confirmed: sshd forwards nothing, and the host has no openssl'
    return { result: 'unchecked', detail }
  }
  throw new CheckFailure(
    `port ${port} serves another certificate than tls-certificate. Check that the server block's ssl_certificate ` +
      'names .lockstep/certificates/live.pem, and that no other block has the same server_name',
    `served: ${served}\nwanted: ${wanted.fingerprint}`,
  )
}

async function fingerprintAt(port: number, name: string | undefined, route: Route, signal: AbortSignal) {
  try {
    return await route.reach(port, signal, (via, address) => via.fingerprint(address, port, name, signal))
  } catch (error) {
    throw error instanceof CheckFailure ? new CheckFailure(`TLS on port ${port} ${error.message}`, error.output) : error
  }
}
