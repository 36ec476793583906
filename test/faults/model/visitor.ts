import assert from 'node:assert/strict'
import type { Host, HostOptions } from '../../fixture/index.ts'

export const APP_HOST: HostOptions = { site: 'server { listen 80; location / { proxy_pass http://127.0.0.1:3000; } }' }

/** What the process behind nginx says of itself. */
export interface Sighting {
  /** Null on a host that has no release. */
  release: string | null
  version?: string
  prepared?: string
}

export async function visit(host: Host): Promise<Sighting> {
  if (!host.exists('current')) return { release: null }
  const { status, body } = await host.get('/')
  const [release = '', version, prepared] = body.split(' ')
  return status === 200 ? { release, version, prepared } : { release: `HTTP ${status}` }
}

/** What visitors have uploaded to one host. */
export class Uploads {
  readonly #host: Host
  readonly #paths: string[] = []
  readonly #folders = new Set<string>()

  constructor(host: Host) {
    this.#host = host
  }

  /** Once a release that shares a folder has been live, visitors upload there for good. */
  open(folders: string[]): void {
    for (const folder of folders) this.#folders.add(folder)
  }

  async add(): Promise<void> {
    for (const folder of this.#folders) {
      const path = `${folder}/file${this.#paths.length}`
      const { status } = await this.#host.get(`/${path}`, { method: 'PUT' })
      assert.equal(status, 200, `${this.#host.name} refused the upload ${path}`)
      this.#paths.push(path)
    }
  }

  async assertAllServed(): Promise<void> {
    for (const path of this.#paths)
      assert.equal((await this.#host.get(`/${path}`)).body, path, `${this.#host.name} has lost the upload ${path}`)
  }

  get count(): number {
    return this.#paths.length
  }
}
