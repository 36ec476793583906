import { credentialsIn } from '../health/credential-headers.ts'
import type { Header } from '../health/health-settings.ts'
import { secretForms } from '../ssh/private-key.ts'
import { assignmentIn } from './parse/env.ts'
import { headerLines } from './parse/headers.ts'

const SECRET_NAME = /SECRET|TOKEN|PASSW|PASSPHRASE|CREDENTIAL|APIKEY|(^|_)(KEY|PASS|PWD|SALT|DSN|AUTH|PRIVATE)(_|$)/i
const PLAIN_NAME = /PUBLIC|_(PATH|FILE|DIR|SOCK|ENABLED)$/i
/** Masking a value such as `true` would garble the log, and make GitHub drop the outputs that hold it. */
const SHORTEST_ENV_SECRET = 6

/** Every form of the secrets among the given settings. Never throws, so a front end can mask before it parses. */
export function secretsOf(given: Record<string, string>): string[] {
  const text = (name: string): string => given[name] ?? ''
  const assignments = text('env')
    .split(/\r\n?|\n/)
    .map(assignmentIn)
  const secrets = [
    ...['ssh-key', 'bastion-key', 'tls-key'].flatMap((name) => (text(name).trim() ? secretForms(text(name)) : [])),
    ...['ssh-passphrase', 'ssh-password'].map((name) => text(name).trim()),
    ...webhookForms(text('notify-url').trim()),
    ...passwordsIn(text('health-url')),
    ...headerSecrets(headerLines(text('health-headers'))),
    ...envSecrets(assignments.filter((assignment) => assignment !== undefined)),
  ]
  return [...new Set(secrets.filter(Boolean))]
}

/** The values whose names sound secret, and the passwords inside URLs. */
export function envSecrets(variables: [string, string][]): string[] {
  return variables
    .flatMap(([name, value]) => {
      const bare = value.trim().replace(/^(["'])(.*)\1$/s, '$2')
      return [...(SECRET_NAME.test(name) && !PLAIN_NAME.test(name) ? [bare] : []), ...passwordsIn(value)]
    })
    .filter((secret) => secret.length >= SHORTEST_ENV_SECRET)
}

export function headerSecrets(headers: Header[]): string[] {
  return credentialsIn(headers).filter((secret) => secret.length >= SHORTEST_ENV_SECRET)
}

export function passwordsIn(text: string): string[] {
  const password = /:\/\/[^\s/:@]*:([^\s/]+)@/.exec(text)?.[1]
  if (password === undefined) return []
  try {
    return [password, decodeURIComponent(password)]
  } catch {
    return [password]
  }
}

function webhookForms(url: string): string[] {
  return URL.canParse(url) ? [url, new URL(url).href, ...passwordsIn(url)] : [url]
}
