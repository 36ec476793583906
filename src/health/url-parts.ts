import { unescape as percentDecode } from 'node:querystring'
import type { Header } from './health-settings.ts'

/** The URL as messages show it. Credentials and the query, which may hold a token, are left out. */
export function shown(url: URL): string {
  return `${url.protocol}//${url.host}${url.pathname}`
}

export function portOf(url: URL): number {
  return Number(url.port) || (url.protocol === 'https:' ? 443 : 80)
}

/** The URL's name, without the brackets of an IPv6 address. */
export function nameOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '')
}

export function bracketed(address: string): string {
  return address.includes(':') ? `[${address}]` : address
}

/** The user's headers take the place of ours. */
export function requestHeaders(url: URL, given: Header[]): Header[] {
  const ours = { Host: url.host, 'User-Agent': 'lockstep', Accept: '*/*', 'Accept-Encoding': 'identity' }
  const credentials = Buffer.from(`${percentDecode(url.username)}:${percentDecode(url.password)}`).toString('base64')
  const login: Header[] = url.username || url.password ? [['Authorization', `Basic ${credentials}`]] : []
  const all = [...Object.entries(ours), ...login, ...given]
  return [...new Map(all.map((header) => [header[0].toLowerCase(), header])).values()]
}
