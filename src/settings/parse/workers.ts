import { InputError } from '../../input-error.ts'
import { parseEach, quote, toText } from './lines.ts'

type Commands = Record<string, string>

const NAME = /^[A-Za-z0-9][\w-]{0,39}$/

/** `name: command` lines, as in a Procfile, or a YAML mapping. No message quotes a command, which may hold a secret. */
export function parseWorkers(written: string | string[] | Commands | Commands[]): Commands {
  const pieces: (string | Commands)[] = [written].flat()
  const entries = pieces.every((piece) => typeof piece === 'string')
    ? readLines(pieces)
    : pieces.flatMap(Object.entries)
  const checked = parseEach(entries, ([name, command], index): [string, string] => {
    if (!NAME.test(name)) {
      throw new InputError(`${quote(name)} is not a worker's name. Use up to 40 letters, digits, "-" and "_".`)
    }
    if (entries.findIndex(([other]) => other === name) < index) {
      throw new InputError(`${name} is named twice. To run a command twice, give it two names.`)
    }
    if (command.trim() === '') throw new InputError(`${name} has no command. Write it as ${name}: COMMAND.`)
    if (command.includes('\0')) throw new InputError(`the command of ${name} holds a NUL character. Remove it.`)
    return [name, command.replaceAll('\r\n', '\n').trim()]
  })
  return Object.fromEntries(checked)
}

function readLines(written: string[]): [string, string][] {
  return parseEach(toText(written).split('\n'), (line, index): [string, string][] => {
    if (/^\s*(#|$)/.test(line)) return []
    const [, name, command] = /^\s*(?:-\s+)?([^\s:]+)\s*:(?!\/\/)(.*)$/s.exec(line) ?? []
    if (name !== undefined && command !== undefined) return [[name, command]]
    throw new InputError(`line ${index + 1} is not "name: command". Give each worker a name, as in "queue: bin/jobs".`)
  }).flat()
}
