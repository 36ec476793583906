interface Variables {
  assigned: Set<string>
  /** Read, and never assigned in the same script. */
  foreign: string[]
}

export interface Review {
  /** The scripts whose headers are stale, as they should be. */
  corrected: Map<string, string>
  problems: string[]
}

const LIST = /^# (?:Reads|Sets): .*\n(?:# {3}.*\n)*/gm
const WIDTH = 120

/** `preamble` is the source that names the variables which the runner gives every session. */
export function reviewScripts(scripts: Map<string, string>, preamble: string): Review {
  const uses = new Map([...scripts].map(([file, text]) => [file, variablesOf(text)]))
  const all = [...uses.values()]
  const review: Review = { corrected: new Map(), problems: [] }
  for (const [file, { assigned, foreign }] of uses) {
    const text = scripts.get(file) as string
    const reads = foreign.filter((name) => !name.startsWith('in_'))
    const sets = [...assigned].filter((name) => all.some((other) => other.foreign.includes(name)))
    const wanted = withLists(text, listOf('Reads', reads) + listOf('Sets', sets))
    if (wanted !== text) review.corrected.set(file, wanted)

    const isSet = (name: string): boolean =>
      all.some((other) => other.assigned.has(name)) || new RegExp(`\\b${name}[:,=]`).test(preamble)
    for (const name of reads.filter((name) => !isSet(name))) review.problems.push(`${file}: nothing sets $${name}.`)
    const fields = new Set([...text.matchAll(/^# Fields: (.*)/gm)].flatMap(([, names = '']) => names.split(/\W+/)))
    for (const name of foreign.filter((name) => name.startsWith('in_') && !fields.has(name.slice(3)))) {
      review.problems.push(`${file}: no "# Fields:" line names $${name}.`)
    }
  }
  return review
}

function variablesOf(script: string): Variables {
  // What stands in single quotes is for awk, or for another shell.
  const code = script.replace(/\\.|"(?:\\.|[^"\\$]|\$(?!\())*"|'[^']*'|(?<=^|\s)#[^\n]*/gms, (piece) =>
    /^['#\\]/.test(piece) ? ' ' : piece,
  )
  const found = (pattern: RegExp): string[] =>
    [...code.matchAll(pattern)].flatMap(([, words = '']) => words.match(/\b[a-z]\w*/g) ?? [])
  const assigned = new Set([
    ...found(/(?<=^|[\s;(])([a-z]\w*)=/gm),
    ...found(/\bfor (\w+)/g),
    ...found(/\bread -r ((?:\w+ ?)+)/g),
  ])
  const read = new Set([...found(/\$\{?#?([a-z]\w*)/g), ...found(/\$\(\(((?:[^$()])*)/g)])
  return { assigned, foreign: [...read].filter((name) => !assigned.has(name)) }
}

function listOf(title: string, names: string[]): string {
  const lines = [`# ${title}:`]
  for (const name of names.length > 0 ? names.toSorted() : ['nothing']) {
    if (`${lines.at(-1)} ${name}`.length > WIDTH) lines.push('#  ')
    lines[lines.length - 1] += ` ${name}`
  }
  return `${lines.join('\n')}\n`
}

function withLists(script: string, lists: string): string {
  return script.replace(LIST, '').replace(/^(?:#.*\n)*/, (header) => header + lists)
}
