import { InputError } from '../../input-error.ts'
import { type HostEntry, parseHostEntry } from './host-entry.ts'
import { inventoryProblem, isGroupHeading } from './inventories.ts'
import { listItems, parseEach, quote } from './lines.ts'

export const MOST_HOSTS = 1000

/** A comment, a comma, a word (which may have quoted parts), or a quote that is never closed. */
const TOKEN = /#.*|,|(?:"[^"]*"|'[^']*'|[^\s,"'])+|["']/gs

/** Hosts by line or comma, or as a JSON array. Duplicates are still in the list. */
export function parseHosts(text: string): HostEntry[] {
  const lines = listItems(text)
  try {
    if (lines.length > 1 && lines.some(isGroupHeading)) throw new InputError('a [group] is no host.')
    return readHosts(lines.join('\n'))
  } catch (error) {
    const foreign = error instanceof InputError && inventoryProblem(lines)
    throw foreign ? new InputError(foreign) : error
  }
}

function readHosts(bare: string): HostEntry[] {
  if (bare.startsWith('```')) throw new InputError('it starts with a Markdown fence. Remove the ``` lines.')
  const lines = /^\[(?![^\s\],"'{]+\])/.test(bare) ? readJson(bare) : bare
  const hosts = parseEach(listItems(lines), splitLine).flat()
  if (hosts.length === 0) throw new InputError('the list is empty. Write one [user@]host[:port] a line.')
  return parseEach(hosts, (words, index) => {
    try {
      return parseHostEntry(words)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      throw new InputError(`${describe(words, index)}: ${error.message}`)
    }
  })
}

export function parseBastion(text: string): HostEntry {
  const [bastion, ...more] = parseHosts(text)
  if (bastion && more.length === 0 && bastion.roles.length === 0 && !bastion.path) return bastion
  throw new InputError('must be one [user@]host[:port]. For several jumps, use proxy-command.')
}

function readJson(text: string): string {
  try {
    const items: unknown[] = JSON.parse(text)
    if (items.every((item) => typeof item === 'string')) return items.join('\n')
  } catch {
    // The parser's own message would quote the addresses.
  }
  throw new InputError(
    'this is not a JSON array of strings, like ["web1", "deploy@web2"]: double quotes, no comment, no comma at the end.',
  )
}

/** The words of each host on a line. */
function splitLine(line: string): string[][] {
  const hosts: string[][] = [[]]
  for (const [token] of line.matchAll(TOKEN)) {
    if (token === '"' || token === "'") throw new InputError(`a ${token} is never closed. Close it or remove it.`)
    if (token === ',') hosts.push([])
    else if (!token.startsWith('#')) hosts.at(-1)?.push(...wordsOf(token))
  }
  refuseRoleLists(hosts)
  return hosts.filter((words) => words.length > 0)
}

/** Quotes around a whole host only wrap it. Quotes after `path=` keep its spaces. */
function wordsOf(token: string): string[] {
  const [, , wrapped] = /^(["'])((?:(?!\1).)*)\1$/s.exec(token) ?? []
  if (wrapped === undefined) return [token.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')]
  return wrapped.startsWith('path=') ? [wrapped] : wrapped.split(/\s+/).filter(Boolean)
}

/** In `role=web,db` the comma would start a host called db. */
function refuseRoleLists(hosts: string[][]): void {
  const isRole = (word: string | undefined): boolean => /^role=/i.test(word ?? '')
  hosts.forEach((words, index) => {
    const [first = ''] = words
    if (!isRole(hosts[index - 1]?.at(-1)) || !/^[\w-]+$/.test(first) || words.some(isRole)) return
    throw new InputError(
      `${quote(first)} after "role=...," could be a role or a host. Repeat role= for a role, or start a new line for a host.`,
    )
  })
}

/** Never the address of a named host, nor anything that may be a password. */
function describe(words: string[], index: number): string {
  const name = words.find((word) => /^name=/i.test(word))
  const shown = name ?? words.join(' ').replace(/:(?!\/\/)\S*@/, ':***@')
  return `host ${index + 1} (${quote(shown)})`
}
