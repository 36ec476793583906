import { InputError } from '../../input-error.ts'
import { usesVariables } from '../../release-variables.ts'
import { parseEach, quote, toText } from './lines.ts'

const ASSIGNMENT = /^\s*(?:export\s+)?([A-Za-z_]\w*)=(.*)$/s

/** `NAME=value` lines, or a YAML mapping. No message quotes a line, which may be a secret. */
export function parseEnv(written: string | string[] | Record<string, string>): Record<string, string> {
  const entries = typeof written === 'string' || Array.isArray(written) ? readLines(written) : Object.entries(written)
  return Object.fromEntries(parseEach(entries, checkEntry))
}

export function assignmentIn(line: string): [string, string] | undefined {
  const [, name, value] = ASSIGNMENT.exec(line) ?? []
  return name === undefined || value === undefined ? undefined : [name, value]
}

function readLines(written: string | string[]): [string, string][] {
  if (/^[\w-]+$/.test(toText(written).trim())) {
    throw new InputError('it takes NAME=value lines for hooks. To choose a section of lockstep.yml, use environment.')
  }
  return parseEach(toText(written).split('\n'), (line, index): [string, string][] => {
    if (/^\s*(#|$)/.test(line)) return []
    const entry = assignmentIn(line)
    if (entry) return [entry]
    throw new InputError(
      `line ${index + 1} is not NAME=value. A name has letters, digits and "_", no space is next to "=", and a value is one line.`,
    )
  }).flat()
}

function checkEntry([name, value]: [string, string]): [string, string] {
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    throw new InputError(`${quote(name)} is not a variable name. Use letters, digits and "_", and no digit first.`)
  }
  if (usesVariables(`$${name}`)) throw new InputError(`Lockstep sets ${name} itself. Choose another name.`)
  if (value.includes('\0')) throw new InputError(`the value of ${name} holds a NUL character. Remove it.`)
  return [name, value]
}
