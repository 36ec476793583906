import { createSecretKey } from 'node:crypto'
import type { Duplex } from 'node:stream'
import type { Client, ParsedKey } from 'ssh2'

type Handler = (protocol: Protocol, ...rest: unknown[]) => void
type Signer = (data: Buffer, done: (signature: Buffer) => void) => void

/** The private parts of ssh2 that the shortcuts need. It is bundled, and a test counts the round trips. */
interface Protocol {
  _handlers: Record<'SERVICE_ACCEPT' | 'EXT_INFO' | 'GLOBAL_REQUEST', Handler>
  _cipher: { _encKey?: unknown }
  _decipher: { _decipherKey?: unknown }
  authPK(user: string, key: ParsedKey, algorithm?: string, sign?: Signer): void
}

const RSA_HASHES: Record<string, string> = { 'rsa-sha2-256': 'sha256', 'rsa-sha2-512': 'sha512' }

/** Takes two round trips and some signatures out of a login, by means that RFC 4252 and RFC 4253 allow. */
export function takeShortcuts(client: Client, key: ParsedKey | undefined): void {
  const protocol = (client as unknown as { _protocol: Protocol })._protocol
  if (key) signAtOnce(protocol, key)
  logInWithoutWaiting(protocol)
  ignoreOtherHostKeys(protocol)
  client.on('handshake', () => importKeysOnce(protocol))
}

/** ssh2 first asks whether the host would take the key. */
function signAtOnce(protocol: Protocol, ownKey: ParsedKey): void {
  const authPK = protocol.authPK.bind(protocol)
  protocol.authPK = (user, key, algorithm, sign) => {
    const signOwn: Signer = (data, done) => done(ownKey.sign(data, RSA_HASHES[algorithm ?? '']))
    authPK(user, key, algorithm, sign ?? (key === ownKey ? signOwn : undefined))
  }
}

/** The host's extensions follow the key exchange, so it is verified by then and the login can follow the service request. */
function logInWithoutWaiting({ _handlers: handlers }: Protocol): void {
  const { SERVICE_ACCEPT: startLogin, EXT_INFO: readExtensions } = handlers
  let started = false
  handlers.SERVICE_ACCEPT = (protocol) => {
    if (started) return
    started = true
    startLogin(protocol, 'ssh-userauth')
  }
  handlers.EXT_INFO = (protocol, ...rest) => {
    readExtensions(protocol, ...rest)
    handlers.SERVICE_ACCEPT(protocol)
  }
}

/** ssh2 has the host sign with each key that it announces, and drops the connection if it cannot parse one. */
function ignoreOtherHostKeys({ _handlers: handlers }: Protocol): void {
  const { GLOBAL_REQUEST: answer } = handlers
  handlers.GLOBAL_REQUEST = (protocol, _name, wantsReply) => answer(protocol, 'unsupported', wantsReply)
}

/** ssh2 makes an AES-GCM cipher for each packet, and Node takes longer over a raw key than over the packet. */
function importKeysOnce({ _cipher: cipher, _decipher: decipher }: Protocol): void {
  if (Buffer.isBuffer(cipher._encKey)) cipher._encKey = createSecretKey(cipher._encKey)
  if (Buffer.isBuffer(decipher._decipherKey)) decipher._decipherKey = createSecretKey(decipher._decipherKey)
}

/** ssh2 writes each packet in several pieces, which without Nagle would each be a system call and a segment. */
export function gatherWrites(socket: Duplex): void {
  const write = socket.write.bind(socket)
  socket.write = (chunk: Buffer): boolean => {
    if (!socket.writableCorked) {
      socket.cork()
      process.nextTick(() => socket.uncork())
    }
    return write(chunk)
  }
}
