import { fillVariables } from '../release-variables.ts'
import type { HealthTarget } from './checks.ts'

const SHORT_COMMIT = 7

/** Why the revision cannot tell this release from the one that it replaces, if it cannot. */
export function revisionDoubt({ variables, replacedRevision = '' }: HealthTarget): string | undefined {
  const revision = variables.LOCKSTEP_REVISION
  if (!revision) return '$LOCKSTEP_REVISION is empty'
  const abbreviated = replacedRevision.length >= SHORT_COMMIT && revision.startsWith(replacedRevision)
  const same = abbreviated || replacedRevision.startsWith(revision)
  return same ? 'the replaced release has the same revision ($LOCKSTEP_RELEASE tells them apart)' : undefined
}

/** The first variable in `text` that is filled in with nothing. */
export function emptyVariable(text: string, { variables }: HealthTarget): string | undefined {
  return Object.entries(variables).find(
    ([name, value]) =>
      value === '' && fillVariables(text, { ...variables, [name]: '?' }) !== fillVariables(text, variables),
  )?.[0]
}

/** What it is worth to find `health-expect` in an answer. With neither field, it rests on the user's word. */
export function weighExpected(text: string, target: HealthTarget): { conclusive?: boolean; doubt?: string } {
  const { LOCKSTEP_RELEASE, LOCKSTEP_REVISION } = target.variables
  const expected = fillVariables(text, target.variables)
  const names = (name: string): boolean => name.length >= SHORT_COMMIT && expected.includes(name)
  if (names(LOCKSTEP_RELEASE)) return { conclusive: true }
  const namesCommit = names(LOCKSTEP_REVISION.slice(0, SHORT_COMMIT))
  const doubt = namesCommit || /\bLOCKSTEP_REVISION\b/.test(text) ? revisionDoubt(target) : undefined
  return { conclusive: namesCommit && !doubt, doubt }
}
