import { createPrivateKey, type KeyObject } from 'node:crypto'
import ssh2, { type ParsedKey } from 'ssh2'
import { InputError } from '../input-error.ts'
import { hostKeyOf } from './host-key.ts'
import { type Armoured, findArmoured, unpaste } from './pasted-key.ts'
import { wireString } from './wire.ts'

export { secretForms } from './pasted-key.ts'

/** Decrypted and parsed once, for all connections. */
export interface PrivateKey {
  parsed: ParsedKey
  fingerprint: string
}

const PROBLEMS = {
  public: 'is a public key. Give the private key: the file of the same name without ".pub".',
  path: 'looks like the name of a file. Give the contents of the file, as in: gh secret set SECRET < FILE',
  unknown: 'is not a private key. Give the whole file, with its BEGIN and END lines.',
  damaged: 'is cut short or damaged. Copy the whole file again, with its BEGIN and END lines.',
  locked: 'is protected by a passphrase. Set ssh-passphrase.',
  passphrase: 'cannot be opened: the passphrase is wrong. Check ssh-passphrase with: ssh-keygen -y -f FILE',
  putty: 'is a PuTTY key of a kind that is not supported. Convert it: puttygen FILE.ppk -O private-openssh -o FILE',
  cipher: 'is encrypted with a cipher that is not supported. Change that: ssh-keygen -p -Z aes256-ctr -f FILE',
  hardware: 'needs a hardware security key. Load it into ssh-agent, or make a deploy key: ssh-keygen -t ed25519',
  type: 'is of a type that is not supported. Make a new key: ssh-keygen -t ed25519',
}
type Problem = keyof typeof PROBLEMS

/** Reads a key in any form in which people paste one. `setting` names it in the InputError. */
export function readPrivateKey(setting: string, text: string, passphrase?: string): PrivateKey {
  const plain = unpaste(text)
  let parsed = parse(plain, passphrase || undefined)
  // A secret stored with `echo` ends in a newline that is no part of the passphrase.
  if (parsed === 'passphrase' && passphrase !== passphrase?.trim()) parsed = parse(plain, passphrase?.trim())
  const secret = `LOCKSTEP_${setting.toUpperCase().replaceAll('-', '_')}`
  if (typeof parsed === 'string') throw new InputError(`${setting} ${PROBLEMS[parsed].replace('SECRET', secret)}`)
  return { parsed, fingerprint: hostKeyOf(parsed.getPublicSSH()).fingerprint }
}

function parse(text: string, passphrase: string | undefined): ParsedKey | Problem {
  if (text.startsWith('PuTTY-User-Key-File')) return parsePutty(text, passphrase)
  const armoured = findArmoured(text)
  if (!armoured) return whatElse(text)
  return armoured.label === 'OPENSSH PRIVATE KEY' ? parseOpenSsh(armoured, passphrase) : parsePem(armoured, passphrase)
}

function whatElse(text: string): Problem {
  if (text.includes('PRIVATE KEY')) return 'damaged'
  if (/PUBLIC KEY|(ssh|ecdsa)-\S{1,60} AAAA/.test(text)) return 'public'
  return /^([~.]{0,2}\/|[A-Z]:\\)\S{1,200}$|^\S{0,200}(\.pem|\.key|id_\w+)$/.test(text) ? 'path' : 'unknown'
}

function parsePutty(text: string, passphrase: string | undefined): ParsedKey | Problem {
  if (!text.startsWith('PuTTY-User-Key-File-2: ssh-rsa\n')) return 'putty'
  const encrypted = !text.includes('Encryption: none')
  if (encrypted && !passphrase) return 'locked'
  return parseWithSsh2(text, encrypted ? passphrase : undefined) ?? (encrypted ? 'passphrase' : 'damaged')
}

function parseOpenSsh({ body, pem }: Armoured, passphrase: string | undefined): ParsedKey | Problem {
  const head = Buffer.from(body, 'base64').toString('latin1', 0, 160)
  if (/sk-(ssh|ecdsa)-/.test(head)) return 'hardware'
  if (head.includes('chacha20-poly1305')) return 'cipher'
  const encrypted = head.includes('bcrypt')
  if (encrypted && !passphrase) return 'locked'
  const parsed = ssh2.utils.parseKey(pem, passphrase)
  if (!(parsed instanceof Error)) return parsed ?? 'damaged'
  if (parsed.message.startsWith('Unsupported OpenSSH private key type')) return 'type'
  return encrypted && !parsed.message.startsWith('Malformed') ? 'passphrase' : 'damaged'
}

function parsePem({ pem }: Armoured, passphrase: string | undefined): ParsedKey | Problem {
  const encrypted = pem.includes('ENCRYPTED')
  if (encrypted && !passphrase) return 'locked'
  let key: KeyObject
  try {
    key = createPrivateKey({ key: pem, passphrase })
  } catch {
    return encrypted ? 'passphrase' : 'damaged'
  }
  return parseWithSsh2(inSsh2Format(key)) ?? 'type'
}

function parseWithSsh2(text: string, passphrase?: string): ParsedKey | undefined {
  const parsed = ssh2.utils.parseKey(text, passphrase)
  return parsed instanceof Error ? undefined : parsed
}

/** ssh2 reads no PKCS#8. */
function inSsh2Format(key: KeyObject): string {
  if (key.asymmetricKeyType === 'rsa') return key.export({ format: 'pem', type: 'pkcs1' }).toString()
  if (key.asymmetricKeyType === 'ec') return key.export({ format: 'pem', type: 'sec1' }).toString()
  return key.asymmetricKeyType === 'ed25519' ? ed25519AsOpenSsh(key) : ''
}

/** The layout is in OpenSSH's PROTOCOL.key. */
function ed25519AsOpenSsh(key: KeyObject): string {
  const { d = '', x = '' } = key.export({ format: 'jwk' })
  const point = Buffer.from(x, 'base64url')
  const pair = Buffer.concat([Buffer.from(d, 'base64url'), point])
  const publicPart = Buffer.concat([wireString('ssh-ed25519'), wireString(point)])
  const padding = Buffer.from([1, 2, 3, 4, 5])
  const privatePart = Buffer.concat([Buffer.alloc(8), publicPart, wireString(pair), wireString(''), padding])
  const file = Buffer.concat([
    Buffer.from('openssh-key-v1\0'),
    ...['none', 'none', ''].map(wireString),
    Buffer.from([0, 0, 0, 1]),
    ...[publicPart, privatePart].map(wireString),
  ])
  return `-----BEGIN OPENSSH PRIVATE KEY-----\n${file.toString('base64')}\n-----END OPENSSH PRIVATE KEY-----`
}
