import type { Report } from './report.ts'

const COMMIT = /^[0-9a-f]{7,64}$/i

export interface CommitLinks {
  commit?: string
  /** From the older commit to the newer, which is the only way round that GitHub shows anything. */
  comparison?: { url: string; label: string }
}

/** `repository` is the address of its page. A `revision` that is no commit, such as a version, has no link. */
export function commitLinks(
  { revision = '', replacedRevision = '', command }: Report,
  repository?: string,
): CommitLinks {
  if (!repository || !COMMIT.test(revision)) return {}
  const commit = `${repository}/commit/${revision}`
  if (!COMMIT.test(replacedRevision) || replacedRevision === revision) return { commit }
  const range = command === 'rollback' ? [revision, replacedRevision] : [replacedRevision, revision]
  const label = range.map((end) => end.slice(0, 7)).join('...')
  return { commit, comparison: { url: `${repository}/compare/${range.join('...')}`, label } }
}
