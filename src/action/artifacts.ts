import { readdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { ArtifactClient } from '@actions/artifact'
import { group } from '@actions/core'
import type { ArtifactStore } from '../build/artifact-store.ts'
import { chooseArtifact } from './artifact-choice.ts'

const WITHOUT_ARTIFACTS = 'Set `archive` to pass the package as a file, or use `command: deploy` in one job.'

export const artifactStore: ArtifactStore = {
  async upload(name, file, days) {
    // The client would cut it to the repository's limit too, but with a warning on every run.
    const retentionDays = Math.min(days, Number(process.env.GITHUB_RETENTION_DAYS) || days)
    await withClient(`upload the artifact "${name}"`, (client) =>
      // The package is compressed already.
      client.uploadArtifact(name, [file], dirname(file), { compressionLevel: 0, retentionDays }),
    )
  },

  async download(name, folder) {
    const { artifacts } = await withClient('list the artifacts', (client) => client.listArtifacts())
    const artifact = chooseArtifact(artifacts, name)
    const { digestMismatch } = await withClient(`download the artifact "${name}"`, (client) =>
      client.downloadArtifact(artifact.id, { path: folder, expectedHash: artifact.digest }),
    )
    if (digestMismatch) {
      throw new Error(`The artifact "${name}" is damaged: its digest is not the one uploaded. Re-run all jobs.`)
    }
    return onlyFileIn(folder, name)
  },
}

/** The client is 4 MB of code, so only the commands that move an artifact load it. */
async function withClient<Result>(task: string, use: (client: ArtifactClient) => Promise<Result>): Promise<Result> {
  const { default: client } = await import('@actions/artifact')
  try {
    // The client is talkative, so its lines are folded away.
    return await group('Artifact service', () => use(client))
  } catch (error) {
    const { name, message } = error as Error
    throw new Error(`Could not ${task}: ${message.replace(/\.$/, '')}. ${fixFor(name, message)}`.trim())
  }
}

function fixFor(errorName: string, message: string): string {
  if (errorName === 'GHESNotSupportedError' || message.includes('ACTIONS_')) return WITHOUT_ARTIFACTS
  if (/quota/i.test(message)) return 'Delete old artifacts, and lower `artifact-days`.'
  return message.includes('(409)') ? 'A name can be used once in a run: give each package its own `artifact`.' : ''
}

async function onlyFileIn(folder: string, name: string): Promise<string> {
  const [entry, ...others] = await readdir(folder, { withFileTypes: true })
  if (entry?.isFile() && others.length === 0) return join(folder, entry.name)
  throw new Error(`The artifact "${name}" is not a Lockstep package. Make it with \`command: package\`.`)
}
