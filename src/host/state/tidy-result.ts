import type { TidyResult } from '../host.ts'
import { factsOf, type Reply } from '../session/shell.ts'

export function tidyResult(reply: Reply): TidyResult {
  const inUse = new Map<string, string[]>()
  for (const fact of factsOf(reply, 'in-use')) {
    const [id = '', ...process] = fact.split(' ')
    inUse.set(id, [...(inUse.get(id) ?? []), process.join(' ')])
  }
  return { undeleted: factsOf(reply, 'undeleted'), inUse }
}
