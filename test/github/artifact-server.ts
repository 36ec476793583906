import http from 'node:http'
import { buffer } from 'node:stream/consumers'
import { afterAll, beforeAll } from 'vitest'

const DAY_MS = 86_400_000

/** GitHub's artifact service and its blob store, on loopback, as far as the real client uses them. */
class ArtifactServer {
  /** Oldest first. Change an artifact's `zip` to damage it. */
  artifacts = []
  downloads = 0
  /** In bytes. Uploads are refused once the artifacts that have not expired hold as much. */
  quota = 500e6
  /** Add to it to let time pass. */
  daysAhead = 0
  url = ''
  server = http.createServer(async (request, response) => {
    const url = new URL(request.url, this.url)
    const body = await buffer(request)
    if (url.pathname.startsWith('/twirp/')) this.#call(url.pathname.split('/').pop(), JSON.parse(body), response)
    else this.#blob(request.method, url, body, response)
  })

  /** What a runner gives to an action. Jobs of one run share artifacts; a name is used once in an attempt. */
  env(run, attempt = 1) {
    const claims = Buffer.from(JSON.stringify({ scp: `Actions.Results:${run}:attempt${attempt}` }))
    return { ACTIONS_RESULTS_URL: this.url, ACTIONS_RUNTIME_TOKEN: `e30.${claims.toString('base64url')}.` }
  }

  #call(method, request, response) {
    const { workflow_run_backend_id: run, workflow_job_run_backend_id: attempt, name } = request
    const named = this.artifacts.find((one) => one.run === run && one.attempt === attempt && one.name === name)
    const answer = (status, json) => response.writeHead(status).end(JSON.stringify(json))
    const blobUrl = ({ id }) => `${this.url}/account/container/${id}.zip`

    if (method === 'CreateArtifact') {
      if (named) return answer(409, { msg: 'an artifact with this name already exists on the workflow run' })
      const used = this.#kept().reduce((sum, { zip }) => sum + zip.length, 0)
      if (used >= this.quota) return answer(403, { msg: 'insufficient usage to create artifact' })
      const days = request.expires_at ? Math.round((Date.parse(request.expires_at) - Date.now()) / DAY_MS) : 90
      // GitHub's ids have no order. These fall, so that whoever takes the highest gets the oldest.
      const id = 1e6 - this.artifacts.length
      const artifact = { id, run, attempt, name, days, createdAt: this.#now(), blocks: new Map() }
      this.artifacts.push(artifact)
      return answer(200, { ok: true, signed_upload_url: blobUrl(artifact) })
    }
    if (method === 'FinalizeArtifact') {
      named.digest = request.hash
      return answer(200, { ok: true, artifact_id: String(named.id) })
    }
    if (method === 'GetSignedArtifactURL') return answer(200, { signed_url: blobUrl(named) })
    if (method === 'ListArtifacts') return answer(200, { artifacts: this.#list(run, request) })
    return answer(404, { msg: `no method ${method}` })
  }

  #now() {
    return Date.now() + this.daysAhead * DAY_MS
  }

  #kept() {
    return this.artifacts.filter(({ digest, createdAt, days }) => digest && createdAt + days * DAY_MS > this.#now())
  }

  #list(run, { name_filter: name, id_filter: id }) {
    return this.#kept()
      .filter((one) => one.run === run && (name ?? one.name) === one.name && Number(id ?? one.id) === one.id)
      .map((one) => ({
        workflow_run_backend_id: run,
        workflow_job_run_backend_id: one.attempt,
        database_id: String(one.id),
        name: one.name,
        size: String(one.zip.length),
        digest: one.digest,
        created_at: new Date(one.createdAt).toISOString(),
      }))
  }

  #blob(method, url, body, response) {
    const artifact = this.artifacts.find(({ id }) => url.pathname.endsWith(`/${id}.zip`))
    if (method === 'GET') {
      this.downloads++
      return response.writeHead(200, { 'content-type': 'application/zip' }).end(artifact.zip)
    }
    if (url.searchParams.get('comp') === 'block') artifact.blocks.set(url.searchParams.get('blockid'), body)
    else {
      const ids = [...body.toString().matchAll(/<Latest>(.*?)</g)].map(([, id]) => id)
      artifact.zip = Buffer.concat(ids.map((id) => artifact.blocks.get(id)))
    }
    response.writeHead(201).end()
  }
}

export function useArtifactServer() {
  const service = new ArtifactServer()
  beforeAll(async () => {
    await new Promise((resolve) => service.server.listen(0, '127.0.0.1', resolve))
    service.url = `http://127.0.0.1:${service.server.address().port}`
  })
  afterAll(() => {
    service.server.close().closeAllConnections()
  })
  return service
}
