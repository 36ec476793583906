import { InputError } from '../input-error.ts'
import type { Draft } from './draft.ts'
import { collect } from './parse/lines.ts'
import { needsConnection } from './sections/ssh.ts'
import type { Settings } from './settings.ts'

export function checksEverySection({ command, environments, ranks }: Draft): boolean {
  return command === 'check' && environments.length > 0 && !ranks.has('environment')
}

/**
 * The settings of a `check` that names no environment: the top level's, once every section has passed too.
 * `judge` turns a draft into settings, or throws its problems.
 */
export function withEverySection(
  top: Draft,
  sectionDraft: (environment: string) => Draft,
  judge: (draft: Draft, connects: boolean) => Settings,
): Settings {
  const connects = needsConnection(top)
  const unreadable = [...top.problems]
  const ownProblems: string[] = []
  const lenient = { ...top, values: { ...top.values, strict: false } }
  const own = collect(ownProblems, () => judge(lenient, connects))
  // A top level that lacks the hosts or the build is only what the sections have in common.
  const standsAlone = connects || (top.ranks.has('hosts') && top.ranks.has('source'))
  const problems = standsAlone ? ownProblems : unreadable
  const known = new Set(problems)

  const sections = top.environments.flatMap((environment) => {
    const found: string[] = []
    const section = collect(found, () => judge(sectionDraft(environment), false))
    problems.push(...found.filter((problem) => !known.has(problem)).map((problem) => about(environment, problem)))
    return section ?? []
  })
  const [first] = sections
  if (problems.length > 0 || !first) throw new InputError(...problems)

  const base = own ?? { ...first, environment: undefined, build: { ...first.build, source: undefined } }
  const ownWarnings = standsAlone ? base.warnings : []
  const warnings = sections.flatMap(({ environment, warnings }) =>
    warnings.filter((text) => !ownWarnings.includes(text)).map((text) => about(environment, text)),
  )
  return {
    ...base,
    // Builds run only where there is no key for them to read.
    sections: connects ? [] : sections,
    secrets: [...new Set([base, ...sections].flatMap(({ secrets }) => secrets))],
    warnings: [...ownWarnings, ...warnings],
  }
}

function about(environment: string | undefined, text: string): string {
  return `In ${environment}: ${text}`
}
