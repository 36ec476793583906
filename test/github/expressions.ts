import { data, Evaluator, Lexer, Parser } from '@actions/expressions'
import { truthy } from '@actions/expressions/result'

const EXPRESSION = /\$\{\{((?:'[^']*'|[^'])*?)\}\}/g
const STATUS_FUNCTION = /\b(success|failure|cancelled|always)\(/

function evaluate(expression, contexts, state = {}) {
  const functions = Object.entries({ ...state, always: true }).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }))
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse()
  const values = JSON.parse(JSON.stringify(contexts), data.reviver)
  return new Evaluator(tree, values, new Map(functions.map((entry) => [entry.name, entry]))).evaluate()
}

/** Fills in every `${{ }}` of a YAML value. One that stands alone keeps its type. */
export function expand(value, contexts) {
  if (Array.isArray(value)) return value.map((item) => expand(item, contexts))
  if (value && typeof value === 'object') return mapValues(value, (item) => expand(item, contexts))
  if (typeof value !== 'string') return value
  const [first] = value.matchAll(EXPRESSION)
  if (first?.[0] === value) return JSON.parse(JSON.stringify(evaluate(first[1], contexts), data.replacer))
  return value.replace(EXPRESSION, (_, expression) => evaluate(expression, contexts).coerceString())
}

/** For `with`, `env`, `secrets` and `outputs`, whose values are all text. */
export function expandToText(values, contexts) {
  return mapValues(expand(values ?? {}, contexts), (value) => String(value ?? ''))
}

/** An `if:`. `state` holds the answers of success(), failure() and cancelled(). */
export function holds(condition, contexts, state) {
  const bare = String(condition ?? 'success()').replace(EXPRESSION, '$1')
  return truthy(evaluate(STATUS_FUNCTION.test(bare) ? bare : `success() && (${bare})`, contexts, state))
}

export function mapValues(object, convert) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value, key)]))
}
