import type { Target } from './failures.ts'
import { shakeHands, Untrusted } from './handshake.ts'
import { HOST_KEY_TYPES, type HostKey } from './host-key.ts'
import { knownHostsName } from './host-patterns.ts'
import { openSocket } from './transport.ts'

export interface ScannedKey {
  /** For known_hosts. */
  line: string
  type: string
  fingerprint: string
}

/** Asks a host for each of its keys, as ssh-keyscan does, without logging in. Rejects with a ConnectError. */
export async function scanHostKeys(target: Target): Promise<ScannedKey[]> {
  const name = knownHostsName(target.address, target.port)
  const keys: ScannedKey[] = []
  for (let types = HOST_KEY_TYPES; types.length > 0; ) {
    const key = await firstKeyOf(target, types)
    if (!key || !types.includes(key.type)) break
    keys.push({ line: `${name} ${key.type} ${key.base64}`, type: key.type, fingerprint: key.fingerprint })
    types = types.slice(types.indexOf(key.type) + 1)
  }
  return keys
}

async function firstKeyOf(target: Target, types: string[]): Promise<HostKey | undefined> {
  const { signal } = new AbortController()
  const open = () => openSocket(target)
  const refusal = await shakeHands({ target, open, types, trusts: () => false, credentials: {}, signal }).catch(
    (error: unknown) => error,
  )
  if (refusal instanceof Untrusted) return refusal.key
  throw refusal
}
