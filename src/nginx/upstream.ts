import type { SiteSettings } from './nginx-settings.ts'
import { isQuotable } from './syntax.ts'

/** Where a started app is said to be until the host writes its port over this. nginx reads it, and nobody writes it. */
export const STAND_IN_UPSTREAM = '127.0.0.1:00001'
export const UPSTREAM_VARIABLE = /\$(?:\{LOCKSTEP_UPSTREAM\}|LOCKSTEP_UPSTREAM\b)/g

export const NOTHING_STARTS_THE_APP =
  'nginx-config is proxy, and nothing here starts the app or gives it the new code. Set start to its command in place of upstream, or set restart.'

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

/** The proxy template leads to an app on the host itself, which `start` does not run. */
export function needsLocalApp({ config, upstream, started }: SiteSettings): boolean {
  if (started || upstream === undefined || !('template' in config) || config.template !== 'proxy') return false
  return /^(?:unix:|127\.|localhost:|\[::1\])/.test(upstreamAddress(upstream, '') ?? '')
}
