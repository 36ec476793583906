import { type Document, isMap, isScalar, LineCounter, parseDocument, Scalar, visit, type YAMLError } from 'yaml'
import { InputError } from '../input-error.ts'
import { LOOKS_LIKE_SPACE, toText } from './parse/lines.ts'

const MOST_ALIAS_USES = 100

export interface YamlDocument {
  /** Every scalar is the text that was written, so `0123` and `1.10` stay as they are. Null is empty text. */
  data: unknown
  /** The line of the key at that path, or of the nearest key above it. */
  lineOf(path: string[]): number
}

const QUOTE = 'Put quotes around a value that holds ": " or starts with one of * ! & @ % ` [ {.'
const HINTS: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  DUPLICATE_KEY: 'Remove one of the two.',
  MULTIPLE_DOCS: 'Remove the "---" line.',
  TAG_RESOLVE_FAILED: QUOTE,
  BAD_SCALAR_START: QUOTE,
}

export function readYaml(text: string, label: string): YamlDocument {
  const lines = new LineCounter()
  const refuse = (offset: number, message: string): InputError =>
    new InputError(`${label}:${lines.linePos(offset).line}: ${message}`)
  const options = {
    schema: 'failsafe',
    merge: true,
    prettyErrors: false,
    lineCounter: lines,
    logLevel: 'error',
  } as const
  const source = toText(text)
  const document = parseDocument(source, options)

  // Later syntax errors are mostly echoes of the first.
  const [fault] = [...document.errors, ...document.warnings]
  if (fault) throw refuse(fault.pos[0], explain(fault, source.split('\n')[lines.linePos(fault.pos[0]).line - 1] ?? ''))
  checkNodes(document, refuse)
  return { data: dataOf(document, label), lineOf: (path) => lines.linePos(offsetOf(document, path)).line }
}

function explain(fault: YAMLError, line: string): string {
  if (line.startsWith('```')) return 'this is a Markdown fence. Remove the ``` lines.'
  if (LOOKS_LIKE_SPACE.test(line)) return 'this line holds a no-break or zero-width space. Type it again.'
  const cause = fault.code === 'MULTIPLE_DOCS' ? 'A second YAML document starts here' : fault.message.slice(0, 200)
  return `${cause}. ${HINTS[fault.code] ?? `Check the indentation, and the space after each ":". ${QUOTE}`}`
}

function checkNodes(document: Document, refuse: (offset: number, message: string) => InputError): void {
  const anchors = new Set<string | undefined>()
  let aliases = 0
  visit(document, {
    Pair(_, pair) {
      pair.value ??= new Scalar('')
    },
    Value(key, node) {
      anchors.add(node.anchor)
      if (key !== 'key' && isScalar(node) && node.type === 'PLAIN' && /^(~|null|Null|NULL)$/.test(`${node.value}`)) {
        node.value = ''
      }
    },
    Alias(_, { source, range }) {
      const offset = range?.[0] ?? 0
      if (!anchors.has(source))
        throw refuse(offset, `YAML reads *${source} as an alias, and it has no anchor. ${QUOTE}`)
      if (++aliases > MOST_ALIAS_USES)
        throw refuse(offset, `this is over the limit of ${MOST_ALIAS_USES} YAML aliases.`)
    },
  })
}

function dataOf(document: Document, label: string): unknown {
  try {
    return document.toJS({ maxAliasCount: MOST_ALIAS_USES + 1 })
  } catch (error) {
    const { message } = error as Error
    if (!(error instanceof ReferenceError || error instanceof RangeError)) throw new InputError(`${label}: ${message}.`)
    throw new InputError(
      `${label}: its YAML aliases expand past the limit of ${MOST_ALIAS_USES}. Write the values out.`,
    )
  }
}

function offsetOf(document: Document, path: string[]): number {
  let node: unknown = document.contents
  let offset = 0
  for (const name of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === name) : undefined
    if (!pair || !isScalar(pair.key)) break
    offset = pair.key.range?.[0] ?? offset
    node = pair.value
  }
  return offset
}
