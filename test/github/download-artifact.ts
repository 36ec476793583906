// Stands in for actions/download-artifact, on the client that it is built on.
import client from '@actions/artifact'

const [name, path] = process.argv.slice(2)
const { artifact } = await client.getArtifact(name)
const { digestMismatch } = await client.downloadArtifact(artifact.id, { path, expectedHash: artifact.digest })
if (digestMismatch) throw new Error(`The digest of ${name} does not match`)
