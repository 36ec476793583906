import { ANY_IPV4, ANY_IPV6, canonicalAddress } from './listen.ts'
import type { NginxReading } from './reading.ts'
import type { Listener } from './server-choice.ts'
import { placeOf } from './syntax.ts'

/** A listening TCP socket of the host. */
export interface Socket {
  address: string
  port: number
  isRoots: boolean
}

/** Reads `ADDRESS:PORT UID` lines as /proc/net/tcp writes them, in hexadecimal words of a little-endian machine. */
export function socketsIn(table: string): Socket[] {
  return [...table.matchAll(/^([\dA-F]{8}|[\dA-F]{32}):([\dA-F]{4}) (\d+)$/gm)].map(([, hex = '', port = '', uid]) => {
    const bytes = Buffer.from(hex, 'hex').swap32()
    const address = bytes.length === 4 ? bytes.join('.') : bytes.toString('hex').replace(/.{4}(?!$)/g, '$&:')
    return { address: canonicalAddress(address), port: Number.parseInt(port, 16), isRoots: uid === '0' }
  })
}

/** An address that nginx would have to bind for the new config and cannot, so that it would drop the reload. */
export function takenPort(next: NginxReading, live: NginxReading, sockets: Socket[]): string | undefined {
  const held = bound(live)
  for (const wanted of bound(next)) {
    const isWanted = ({ address, port }: Place): boolean => address === wanted.address && port === wanted.port
    // A socket of root's on that very address may be nginx's own, from a config that has since been edited.
    const mayBeHeld = held.some(isWanted) || sockets.some((socket) => isWanted(socket) && socket.isRoots)
    const blocker = sockets.find((socket) => overlap(socket, wanted))
    if (mayBeHeld || wanted.reusesPort || !blocker) continue
    const where = `${placeOf(wanted.defaultServer)}: nginx cannot listen on ${shown(wanted)}`
    return held.some((own) => overlap(own, wanted))
      ? `${where} at a reload, while it holds ${shown(blocker)}. Add "server { listen ${shown(wanted)}; return 444; }" to its http block, and restart nginx once`
      : `${where}, as ${shown(blocker)} is taken. Stop what listens there, or use another port`
  }
  return undefined
}

type Place = Pick<Socket, 'address' | 'port'>

/** nginx serves the single addresses of a port through its wildcard's socket, if it has one. */
function bound({ listeners }: NginxReading): Listener[] {
  const wildcards = listeners.filter(isWildcard)
  return listeners.filter((listener) => isWildcard(listener) || !wildcards.some((any) => overlap(any, listener)))
}

function isWildcard({ address }: Place): boolean {
  return address === ANY_IPV4 || address === ANY_IPV6
}

function overlap(one: Place, other: Place): boolean {
  if (one.port !== other.port || one.address.includes(':') !== other.address.includes(':')) return false
  return one.address === other.address || isWildcard(one) || isWildcard(other)
}

function shown({ address, port }: Place): string {
  return address.includes(':') ? `[${address}]:${port}` : `${address}:${port}`
}
