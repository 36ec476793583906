import { isIP } from 'node:net'
import type { Directive } from './syntax.ts'

export const ANY_IPV4 = '0.0.0.0'
export const ANY_IPV6 = '::'

/** A TCP address on which a server block listens. */
export interface Listen {
  /** An IP address without brackets, or a host name, which only nginx has looked up. */
  address: string
  port: number
  isDefault: boolean
  ssl: boolean
  proxyProtocol: boolean
  /** `[::]` with `ipv6only=off`, which takes IPv4 connections too. */
  dualStack: boolean
  reusesPort: boolean
}

const ADDRESS = /^(?:(\d+)|(?:\[(.*)\]|([^:]+))(?::(\d+))?)$/

/** Leaves out Unix sockets and QUIC, which no check reaches. */
export function listensOf({ block = [] }: Directive): Listen[] {
  const lines = block.filter(({ name }) => name === 'listen').map(({ args }) => args)
  return (lines.length > 0 ? lines : [['80']]).flatMap(([where = '', ...options]) => {
    const [whole, onlyPort, ipv6, host = ipv6 ?? '*', port = onlyPort ?? '80'] = ADDRESS.exec(where) ?? []
    if (!whole || options.includes('quic')) return []
    return {
      address: canonicalAddress(host),
      port: Number(port),
      isDefault: options.includes('default_server') || options.includes('default'),
      ssl: options.includes('ssl'),
      proxyProtocol: options.includes('proxy_protocol'),
      dualStack: options.includes('ipv6only=off'),
      reusesPort: options.includes('reuseport'),
    }
  })
}

export function canonicalAddress(host: string): string {
  if (host === '*') return ANY_IPV4
  if (host.toLowerCase() === 'localhost') return '127.0.0.1'
  const url = `http://[${host}]`
  return isIP(host) === 6 && URL.canParse(url) ? new URL(url).hostname.slice(1, -1) : host
}
