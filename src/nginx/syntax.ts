export interface Directive {
  name: string
  args: string[]
  file: string
  line: number
  block?: Directive[]
}

export interface Token {
  /** `word` is a name or an argument, with its quotes and escapes removed. */
  kind: 'word' | '{' | '}' | ';'
  text: string
  line: number
}

export interface ParsedConfig {
  directives: Directive[]
  /** False if braces or semicolons do not add up, as in embedded Lua. The directives are then a best guess. */
  sound: boolean
}

const MAX_NESTING = 64
const ESCAPES: Record<string, string> = { t: '\t', r: '\r', n: '\n' }
// As in nginx, `#`, `}` and quotes are special only at the start of a word, and `${` opens no block.
const TOKEN =
  /[ \t\r\n]+|#[^\n]*|([{};])|"((?:\\[\s\S]|[^"\\])*)"?|'((?:\\[\s\S]|[^'\\])*)'?|((?:\\[\s\S]?|\$\{|[^ \t\r\n;{\\])+)/g

export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  let line = 1
  for (const [whole, mark, doubleQuoted, singleQuoted, bare] of text.matchAll(TOKEN)) {
    const word = doubleQuoted ?? singleQuoted ?? bare
    if (mark) tokens.push({ kind: mark as Token['kind'], text: mark, line })
    else if (word !== undefined) {
      tokens.push({ kind: 'word', text: word.replace(/\\(["'\\trn])/g, (_, next) => ESCAPES[next] ?? next), line })
    }
    line += whole.split('\n').length - 1
  }
  return tokens
}

/** Never throws: `nginx -t` is the judge of what is valid. */
export function parseConfig(file: string, text: string): ParsedConfig {
  const directives: Directive[] = []
  const outer: Directive[][] = []
  let block = directives
  let open: Directive | undefined
  let sound = true
  for (const token of tokenize(text)) {
    if (token.kind === 'word') {
      if (open) open.args.push(token.text)
      else open = { name: token.text, args: [], file, line: token.line }
      continue
    }
    if (token.kind === '}') {
      sound &&= !open && outer.length > 0
      block = outer.pop() ?? directives
    } else {
      sound &&= open !== undefined
      open ??= { name: '', args: [], file, line: token.line }
      block.push(open)
      if (token.kind === '{') {
        if (outer.push(block) > MAX_NESTING) return { directives, sound: false }
        open.block = []
        block = open.block
      }
    }
    open = undefined
  }
  return { directives, sound: sound && !open && outer.length === 0 }
}

/** The directives and everything nested in them, in the order of the text. */
export function flatten(directives: Directive[]): Directive[] {
  return directives.flatMap((directive) => [directive, ...flatten(directive.block ?? [])])
}

/** One argument that nginx reads back as `text`. Directives that take variables still expand a `$` in it. */
export function quote(text: string): string {
  return /^[\w/.:@*[\]+-]+$/.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`
}

/** nginx has no escape for `$`, so such text cannot be a path in a config. */
export function isQuotable(text: string): boolean {
  return !/[$\p{Cc}]/u.test(text)
}
