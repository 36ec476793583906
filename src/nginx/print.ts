import { type Directive, quote } from './syntax.ts'

export interface PrintedConfig {
  text: string
  /** The directive on each line of the text, from index 0, to trace nginx's errors back to their source. */
  origins: Directive[]
}

/** Config text that nginx reads as these directives, one to a line. */
export function printConfig(directives: Directive[]): PrintedConfig {
  const lines = directives.flatMap(linesOf)
  return { text: lines.map(([text]) => `${text}\n`).join(''), origins: lines.map(([, origin]) => origin) }
}

function linesOf(directive: Directive): [text: string, origin: Directive][] {
  const words = [directive.name, ...directive.args].map((word) => quote(word).replaceAll('\n', '\\n')).join(' ')
  if (!directive.block) return [[`${words};`, directive]]
  return [[`${words} {`, directive], ...directive.block.flatMap(linesOf), ['}', directive]]
}
