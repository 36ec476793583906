import type { Artifact } from '@actions/artifact'

/**
 * The newest artifact of a name, as a re-run of all jobs uploads it again. Ids do not grow with time.
 * The reusable workflows append `@<config>` to a name, which a caller may leave out where that is unambiguous.
 * They ask for their own package with a bare `@` at the end, so that another app's is not taken once theirs has expired.
 */
export function chooseArtifact(artifacts: Artifact[], wanted: string): Artifact {
  const name = wanted.replace(/@$/, '')
  const exact = artifacts.filter((artifact) => artifact.name === wanted || artifact.name === name)
  const candidates = exact.length > 0 ? exact : artifacts.filter((artifact) => artifact.name.startsWith(`${wanted}@`))
  const names = [...new Set(candidates.map((artifact) => artifact.name))].sort()
  if (names.length > 1) throw new Error(`The artifact "${name}" could be ${names.join(' or ')}. Name one of them.`)
  const [newest] = candidates.toSorted((a, b) => Number(b.createdAt ?? 0) - Number(a.createdAt ?? 0) || b.id - a.id)
  if (newest) return newest
  throw new Error(
    `This run has no artifact "${name}". Run \`command: package\` first, with the same \`artifact\`. ` +
      'If the artifact has expired, re-run all jobs.',
  )
}
