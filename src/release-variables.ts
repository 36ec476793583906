/** What hooks see in their environment, and what is filled in in `health-expect` and an `nginx-config` file. */
export interface ReleaseVariables {
  LOCKSTEP_RELEASE: string
  LOCKSTEP_REVISION: string
  LOCKSTEP_PATH: string
  LOCKSTEP_RELEASE_PATH: string
  LOCKSTEP_SHARED_PATH: string
  LOCKSTEP_HOST: string
  LOCKSTEP_ROLES: string
}

const NAMES = 'LOCKSTEP_(?:RELEASE_PATH|SHARED_PATH|RELEASE|REVISION|PATH|HOST|ROLES)'
const REFERENCE = new RegExp(`\\$(?:\\{(${NAMES})\\}|(${NAMES})\\b)`, 'g')

export function fillVariables(text: string, variables: ReleaseVariables): string {
  return text.replace(REFERENCE, (_, braced, bare) => variables[(braced ?? bare) as keyof ReleaseVariables])
}

export function usesVariables(text: string): boolean {
  return text.search(REFERENCE) >= 0
}
