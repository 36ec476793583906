import { createHmac } from 'node:crypto'

export type NameMatcher = (name: string) => boolean

/** The name under which OpenSSH files a host's keys. */
export function knownHostsName(address: string, port: number): string {
  return port === 22 ? address.toLowerCase() : `[${address.toLowerCase()}]:${port}`
}

/** Reads the first field of a known_hosts line: a hashed name, or patterns with `*`, `?` and `!`. */
export function nameMatcher(field: string): NameMatcher | undefined {
  if (field.startsWith('|')) return hashMatcher(field)
  const patterns = field.toLowerCase().split(',')
  if (!/[*?!]/.test(field)) return (name) => patterns.includes(name)
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))
  return (name) => patterns.some((one) => fits(name, one)) && !excluded.some((one) => fits(name, one))
}

function hashMatcher(field: string): NameMatcher | undefined {
  const [, salt, hash] = /^\|1\|([\w+/]{27}=)\|([\w+/]{27}=)$/.exec(field) ?? []
  if (!salt) return undefined
  const key = Buffer.from(salt, 'base64')
  return (name) => createHmac('sha1', key).update(name).digest('base64') === hash
}

/** Backtracks only to the latest star, so that no pattern takes exponential time, as a RegExp could. */
function fits(name: string, pattern: string): boolean {
  let star = -1
  let resume = 0
  let at = 0
  for (let index = 0; index < name.length; ) {
    if (pattern[at] === '*') {
      star = at++
      resume = index
    } else if (pattern[at] === '?' || pattern[at] === name[index]) {
      at++
      index++
    } else if (star >= 0) {
      at = star + 1
      index = ++resume
    } else return false
  }
  return /^\**$/.test(pattern.slice(at))
}
