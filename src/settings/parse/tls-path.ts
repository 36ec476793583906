import { posix } from 'node:path'
import { InputError } from '../../input-error.ts'
import { isQuotable } from '../../nginx/syntax.ts'
import { quote } from './lines.ts'

const EXAMPLE = '/etc/letsencrypt/live/example.com'

/** The folder of a certificate on the hosts: absolute, with no trailing slash. */
export function parseTlsPath(text: string): string {
  // What was pasted may be a private key, so it is not shown.
  if (/-----BEGIN|\n/.test(text)) {
    throw new InputError(
      `must be one folder on the hosts, like ${EXAMPLE}. PEM text goes in tls-certificate and tls-key.`,
    )
  }
  if (!text.startsWith('/')) throw new InputError(`${quote(text)} must start with /, like ${EXAMPLE}.`)
  if (!isQuotable(text))
    throw new InputError(`nginx cannot name ${quote(text)}. Use no "$" or control character in it.`)
  const folder = posix.resolve(text)
  if (/\.(?:pem|crt|key);?$/.test(folder)) {
    const parent = quote(posix.dirname(folder))
    throw new InputError(
      `${quote(text)} is a file. Name the folder that holds fullchain.pem and privkey.pem: ${parent}.`,
    )
  }
  return folder
}
