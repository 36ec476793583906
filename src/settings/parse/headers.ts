import type { Header } from '../../health/health-settings.ts'
import { InputError } from '../../input-error.ts'
import { parseEach, toText } from './lines.ts'

const NAME = /^\w[\w!#$%&'*+.^`|~-]*$/
const OF_THE_CONNECTION = /^(?:connection|content-length|transfer-encoding|upgrade|expect|te|trailer)$/i

/** `Name: value` lines, or a YAML mapping. No message quotes a line, which may be a secret. */
export function parseHeaders(written: string | string[] | Record<string, string>): Header[] {
  const isMapping = typeof written === 'object' && !Array.isArray(written)
  const headers = parseEach(isMapping ? Object.entries(written) : headerLines(toText(written)), checkHeader)
  const names = headers.map(([name]) => name.toLowerCase())
  const repeated = headers.find(([name], index) => names.indexOf(name.toLowerCase()) < index)
  if (repeated) throw new InputError(`${repeated[0]} is given twice. Join its values in one line.`)
  return headers
}

/** Splits each line at its first colon, and judges nothing. */
export function headerLines(text: string): Header[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim().replace(/^-\s+/, ''))
  return lines
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => {
      const colon = line.indexOf(':')
      return colon < 0 ? ['', line] : [line.slice(0, colon).trim(), line.slice(colon + 1).trim()]
    })
}

function checkHeader([name, written]: Header, index: number): Header {
  const value = written.trim()
  if (!NAME.test(name)) {
    throw new InputError(`header ${index + 1} is not "Name: value". Write one a line, with no quotes or -H around it.`)
  }
  if (/^host$/i.test(name)) throw new InputError("Host comes from health-url. Put the site's name there.")
  if (OF_THE_CONNECTION.test(name)) throw new InputError(`Lockstep sets ${name} itself. Remove it.`)
  if (/^(?:Bearer|Basic)?$/.test(value))
    throw new InputError(`${name} has no value. If it comes from a secret, check that it is set.`)
  if (/(?!\t)\p{Cc}/u.test(value)) throw new InputError(`${name} holds a line break or a control character. Remove it.`)
  return [name, value]
}
