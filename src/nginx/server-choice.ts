import { isIP } from 'node:net'
import { ANY_IPV4, ANY_IPV6, type Listen, listensOf } from './listen.ts'
import { type Claim, matchName, type NameTable, nameTable } from './server-names.ts'
import type { Directive } from './syntax.ts'

/** An address and port, with all the servers that listen there. An option of any of them holds for all. */
export interface Listener extends Omit<Listen, 'isDefault'> {
  defaultServer: Directive
  names: NameTable
}

export interface Choice {
  listener: Listener
  server: Directive
  /** The name that won. Without one, the server answers as the default. */
  claim?: Claim
}

export function listenersOf(servers: Directive[]): Listener[] {
  const groups = new Map<string, (Listen & { server: Directive })[]>()
  for (const server of servers) {
    for (const listen of listensOf(server)) {
      const key = `${listen.address} ${listen.port}`
      groups.set(key, [...(groups.get(key) ?? []), { ...listen, server }])
    }
  }
  return [...groups.values()].flatMap((group) => {
    const fallback = group.find(({ isDefault }) => isDefault) ?? group[0]
    if (!fallback) return []
    return {
      address: fallback.address,
      port: fallback.port,
      ssl: group.some(({ ssl }) => ssl),
      proxyProtocol: group.some(({ proxyProtocol }) => proxyProtocol),
      dualStack: group.some(({ dualStack }) => dualStack),
      reusesPort: group.some(({ reusesPort }) => reusesPort),
      defaultServer: fallback.server,
      names: nameTable(group.map(({ server }) => server)),
    }
  })
}

/** The server that nginx gives a request: by address and port first, then by name, then the default. */
export function chooseServer(listeners: Listener[], address: string, port: number, name: string): Choice | undefined {
  const on = (wanted: string): Listener | undefined =>
    listeners.find((listener) => listener.port === port && listener.address === wanted)
  const anyIpv6 = on(ANY_IPV6)
  const anyIpv4 = on(ANY_IPV4) ?? (anyIpv6?.dualStack ? anyIpv6 : undefined)
  const listener = on(address) ?? (isIP(address) === 6 ? anyIpv6 : anyIpv4)
  if (!listener) return undefined
  const claim = matchName(listener.names, name)
  return { listener, server: claim?.server ?? listener.defaultServer, claim }
}
