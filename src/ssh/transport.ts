import { connect } from 'node:net'
import type { Duplex } from 'node:stream'
import type { Target } from './failures.ts'

/** What an SSH connection runs over: a socket, a channel of the bastion, or the pipes of a proxy command. */
export type Transport = Duplex & { readonly bytesWritten: number }

export function openSocket({ address, port }: Target): Transport {
  const socket = connect({
    host: address,
    port,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: 30_000,
    // The default of 250 ms gives up on the IPv4 address of a distant host that also has an IPv6 one.
    autoSelectFamilyAttemptTimeout: 2000,
  })
  return socket.on('error', () => {})
}
