import { createHash } from 'node:crypto'
import type { ServerHostKeyAlgorithm } from 'ssh2'
import { wireStrings } from './wire.ts'

export interface HostKey {
  type: string
  /** As `ssh-keygen -l` prints it. */
  fingerprint: string
  base64: string
}

/** The types that we can verify, cheapest first. */
export const HOST_KEY_TYPES = [
  'ssh-ed25519',
  'ecdsa-sha2-nistp256',
  'ecdsa-sha2-nistp384',
  'ecdsa-sha2-nistp521',
  'ssh-rsa',
]

export function algorithmsFor(types: string[]): ServerHostKeyAlgorithm[] {
  const algorithms = types.flatMap((type) => (type === 'ssh-rsa' ? ['rsa-sha2-512', 'rsa-sha2-256', type] : type))
  return algorithms as ServerHostKeyAlgorithm[]
}

/** The type is empty if `blob` is not a whole public key. */
export function hostKeyOf(blob: Buffer): HostKey {
  const [type, ...values] = wireStrings(blob) ?? []
  return {
    type: type && values.length > 0 ? type.toString('latin1') : '',
    fingerprint: `SHA256:${createHash('sha256').update(blob).digest('base64').replace('=', '')}`,
    base64: blob.toString('base64'),
  }
}
