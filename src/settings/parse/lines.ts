import { InputError } from '../../input-error.ts'

/** What text copied from a web page brings along. */
export const LOOKS_LIKE_SPACE = /[\u00a0\u200b\u202f\u3000]/

/** Joins the pieces of a YAML list, and gives every line a plain newline. */
export function toText(written: string | string[]): string {
  return [written].flat().join('\n').replace(/\r\n?/g, '\n')
}

/** The items of a list written one a line, without blank lines, comment lines and `- ` bullets. */
export function listItems(text: string): string[] {
  return toText(text)
    .split('\n')
    .map((line) => line.trim().replace(/^-(\s+|$)/, ''))
    .filter((line) => line !== '' && !line.startsWith('#'))
}

/** The items of a list whose items hold no spaces, so that commas and spaces separate them too. */
export function listWords(text: string): string[] {
  const words = listItems(text).flatMap((line) => line.replace(/\s#.*/, '').split(/[\s,]+/))
  return [...new Set(words.filter(Boolean))]
}

/** Parses every item, and throws the problems of all of them together. */
export function parseEach<Item, Value>(items: Item[], parse: (item: Item, index: number) => Value): Value[] {
  const problems: string[] = []
  const values = items.flatMap((item, index) => collect(problems, () => [parse(item, index)]) ?? [])
  if (problems.length > 0) throw new InputError(...firstFew(problems))
  return values
}

/** Runs a step, and adds what it refuses to `problems` in place of throwing it. */
export function collect<Value>(problems: string[], step: () => Value): Value | undefined {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    problems.push(...error.problems)
    return undefined
  }
}

export function firstFew(problems: string[], most = 20): string[] {
  if (problems.length <= most) return problems
  return [...problems.slice(0, most), `${problems.length - most} more problems are not shown.`]
}

/** User text for a message: in quotes, short, and with invisible characters spelt out. */
export function quote(text: string): string {
  const short = text.length > 80 ? `${text.slice(0, 77)}...` : text
  const spell = (character: string): string => `\\u${character.codePointAt(0)?.toString(16).padStart(4, '0')}`
  return JSON.stringify(short).replace(/(?! )[\p{C}\p{Z}]/gu, spell)
}
