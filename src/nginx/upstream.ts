import { isQuotable } from './syntax.ts'

const HOST_AND_PORT = /^(?:http:\/\/)?(?:([\w.-]+|\[[\da-f:.]+\])?:)?(\d{1,5})\/?$/i

/** The address as nginx writes it; undefined if `upstream` is neither a port nor a socket. */
export function upstreamAddress(upstream: string, deployPath: string): string | undefined {
  const [, host = '127.0.0.1', port] = HOST_AND_PORT.exec(upstream) ?? []
  if (port) return Number(port) >= 1 && Number(port) <= 65535 ? `${host}:${Number(port)}` : undefined

  const socket = upstream.replace(/^unix:(?:\/\/(?=\/))?/, '')
  const looksLikeSocket = socket !== upstream || socket.includes('/') || socket.endsWith('.sock')
  if (!looksLikeSocket || /^$|^~|:|\/$/.test(socket) || !isQuotable(socket)) return undefined
  return `unix:${socket.startsWith('/') ? socket : `${deployPath}/${socket}`}`
}
