import { inEffect, type SiteView } from './site-scopes.ts'
import type { Directive } from './syntax.ts'

/** The `server_name` of another site, if that site is the one that answers this plain-HTTP URL. */
export function nameTakenBy(url: URL, { servers, scopes }: SiteView): Directive | undefined {
  if (url.protocol !== 'http:') return undefined
  const port = url.port || '80'
  const names = servers
    .filter((server) => listensOn(server, port))
    .flatMap((server) => inEffect([server], 'server_name'))
  const claim = (matches: (name: string) => boolean): Directive | undefined =>
    names.find(({ args }) => args.some(matches))
  // nginx's order: an exact name, a wildcard, then the first pattern.
  const winner =
    claim((name) => name.toLowerCase() === url.hostname) ??
    claim((name) => /^\*?\./.test(name) && `.${url.hostname}`.endsWith(name.replace(/^\*/, ''))) ??
    claim((name) => name.startsWith('~') && matchesPattern(name.slice(1), url.hostname))
  const own = scopes.map(([block]) => block).filter(({ name }) => name === 'server')
  // A site that names nothing yet is a template before its first deploy, whose names are not known here.
  const ownNames = own.flatMap((server) => inEffect([server], 'server_name'))
  return winner && ownNames.length > 0 && !ownNames.includes(winner) ? winner : undefined
}

/** Counts only wildcard addresses: which of the others the check reaches is not known here. */
function listensOn(server: Directive, port: string): boolean {
  const addresses = inEffect([server], 'listen').map(({ args }) => args[0]?.replace(/^(?:\*|0\.0\.0\.0):/, ''))
  return addresses.length === 0 ? port === '80' : addresses.includes(port)
}

function matchesPattern(pattern: string, name: string): boolean {
  try {
    return new RegExp(pattern).test(name)
  } catch {
    // PCRE syntax that JavaScript lacks.
    return false
  }
}
