import type { IncomingMessage } from 'node:http'
import { createRequire } from 'node:module'
import { isIP } from 'node:net'
import type { Duplex } from 'node:stream'
import type { TLSSocket } from 'node:tls'
import type { HostShell } from '../host/session/shell.ts'
import { type Answer, MAX_BODY_BYTES } from './answer.ts'
import { CheckFailure } from './check-failure.ts'
import { inTime } from './in-time.ts'
import type { Transport } from './transport.ts'
import { untrusted } from './untrusted.ts'
import { nameOf, portOf, requestHeaders } from './url-parts.ts'

// Importing node:http as an ES module also loads Node's whole fetch client, which slows start-up.
const builtin = createRequire(import.meta.url)

/** Speaks HTTP and TLS from the runner, over connections that the host's sshd makes. */
export function tunnel(shell: HostShell, timeoutMs: number): Transport {
  async function connected<T>(address: string, port: number, signal: AbortSignal, use: (stream: Duplex) => Promise<T>) {
    signal.throwIfAborted()
    const opening = shell.forward(address, port)
    try {
      return await inTime(timeoutMs, signal, () => opening.then((stream) => use(stream).catch(asFailure)))
    } finally {
      opening.then((stream) => stream.destroy()).catch(() => {})
    }
  }

  return {
    get: (address, url, signal) =>
      connected(address, portOf(url), signal, (stream) =>
        url.protocol === 'https:' ? exchangeSecurely(stream, url) : exchange(stream, url),
      ),
    fingerprint: (address, port, name, signal) =>
      connected(address, port, signal, async (stream) => fingerprintOf(await handshake(stream, name))),
  }
}

function asFailure(error: Error & { reason?: string }): never {
  throw error instanceof CheckFailure
    ? error
    : new CheckFailure(`gave no usable answer (${error.reason ?? error.message})`)
}

/** Leaves the verdict on the certificate to the caller, who sends nothing before reading `authorized`. */
function handshake(stream: Duplex, name: string | undefined): Promise<TLSSocket> {
  const { connect } = builtin('node:tls') as typeof import('node:tls')
  return new Promise((resolve, reject) => {
    const servername = name && !isIP(name) ? name : undefined
    const socket = connect({ socket: stream, host: name, servername, rejectUnauthorized: false }, () => resolve(socket))
    socket.on('error', reject).on('close', () => reject(new Error('closed during the TLS handshake')))
  })
}

function fingerprintOf(socket: TLSSocket): string | undefined {
  return socket.getPeerX509Certificate()?.fingerprint256
}

async function exchangeSecurely(stream: Duplex, url: URL): Promise<Answer> {
  const socket = await handshake(stream, nameOf(url))
  if (!socket.authorized) throw untrusted(String(socket.authorizationError), url)
  const fingerprint = fingerprintOf(socket)
  return { ...(await exchange(socket, url)), fingerprint }
}

async function exchange(stream: Duplex, url: URL): Promise<Answer> {
  const { request } = builtin('node:http') as typeof import('node:http')
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = { path: url.pathname + url.search, headers: requestHeaders(url), maxHeaderSize: 65_536 }
    request({ ...options, createConnection: () => stream }, resolve)
      .on('error', reject)
      .end()
  })
  const headers = Object.entries(response.headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  )
  return { status: response.statusCode ?? 0, headers, body: await readBody(response) }
}

async function readBody(response: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk)
    size += chunk.length
    if (size > MAX_BODY_BYTES) break
  }
  return Buffer.concat(chunks)
}
