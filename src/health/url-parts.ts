import { unescape as percentDecode } from 'node:querystring'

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

export function requestHeaders(url: URL): Record<string, string> {
  const headers = { Host: url.host, 'User-Agent': 'lockstep', Accept: '*/*', 'Accept-Encoding': 'identity' }
  if (!url.username && !url.password) return headers
  const credentials = Buffer.from(`${percentDecode(url.username)}:${percentDecode(url.password)}`)
  return { ...headers, Authorization: `Basic ${credentials.toString('base64')}` }
}
