import { type Directive, parseConfig, quote } from './syntax.ts'

const MOST_LINES = 40
const SETS_A_VALUE = /_param$|_header$|^set$|^env$/
const NAMES_A_SECRET = /pass|secret|token|key|auth|cookie|credential/i

interface Statement {
  /** The same for the same words in the same kind of block, however they are laid out. */
  key: string
  directive: Directive
}

/** Whether nginx reads the same from both, whatever their comments and layout. */
export function isSameConfig(one: string, other: string): boolean {
  const [a, b] = [one, other].map((text) => JSON.stringify(statementsOf(text).map(({ key }) => key)))
  return a === b
}

/** The directives that an edit removed and added, each with its line. Tools such as certbot also reflow the rest. */
export function configDifference(before: string, after: string): string {
  const [old, edited] = [statementsOf(before), statementsOf(after)]
  const lines = [...lacking(edited, old).map(show('-')), ...lacking(old, edited).map(show('+'))]
  if (lines.length === 0) return 'The same directives, in another order.'
  const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : []
  return [...lines.slice(0, MOST_LINES), ...more].join('\n')
}

function statementsOf(text: string): Statement[] {
  const within = (directives: Directive[], outer: string): Statement[] =>
    directives.flatMap((directive) => {
      const key = outer + JSON.stringify([directive.name, ...directive.args])
      return [{ key, directive }, ...within(directive.block ?? [], key)]
    })
  return within(parseConfig('', text).directives, '')
}

/** Those of `statements` that `others` does not have, or not as often. */
function lacking(others: Statement[], statements: Statement[]): Statement[] {
  const counts = new Map<string, number>()
  for (const { key } of others) counts.set(key, (counts.get(key) ?? 0) + 1)
  return statements.filter(({ key }) => {
    const left = counts.get(key) ?? 0
    counts.set(key, left - 1)
    return left <= 0
  })
}

/** A value that was put in by hand is in no list of secrets to mask, so its name has to tell. */
function show(sign: string): (statement: Statement) => string {
  return ({ directive: { name, args, block, line } }) => {
    const [first = ''] = args
    const isSecret = SETS_A_VALUE.test(name) && NAMES_A_SECRET.test(first)
    const words = isSecret ? [first.replace(/=.*/s, ''), '***'] : args.map(quote)
    return `${sign} line ${line}: ${[name, ...words].join(' ')}${block ? ' {' : ';'}`
  }
}
