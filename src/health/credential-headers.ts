import type { Header } from './health-settings.ts'

const PLAIN_NAME =
  /^(?:(?:x-)?forwarded.*|x-real-ip|cf-visitor|accept.*|user-agent|cache-control|pragma|origin|referer)$/i
const SECRET_NAME = /auth|token|key|secret|cookie|pass|session|sign|credential|jwt|verif/i
const LOOKS_RANDOM = /^\S{16,}$/

export function isCredential([name, value]: Header): boolean {
  return !PLAIN_NAME.test(name) && (SECRET_NAME.test(name) || LOOKS_RANDOM.test(value))
}

/** Each credential whole, and the parts that an app may echo alone: a token without its scheme, a cookie's value. */
export function credentialsIn(headers: Header[]): string[] {
  return headers.filter(isCredential).flatMap(([name, value]) => {
    const cookies = /^cookie$/i.test(name) ? value.split(';').map((pair) => pair.replace(/^[^=]*=/, '').trim()) : []
    return [value, value.replace(/^[\w-]+ +/, ''), ...cookies]
  })
}
