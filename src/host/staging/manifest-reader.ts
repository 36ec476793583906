import { gunzipSync } from 'node:zlib'
import { LARGEST_REPLY } from '../session/reply-collector.ts'
import { type HostShell, type Reply, sectionsOf, textOf } from '../session/shell.ts'

/** Fetches the manifests of a host's releases. The live one's may have come with the lock. */
export class ManifestReader {
  readonly #shell: HostShell
  #comesWithLock: boolean
  #lockReply: Reply | undefined

  constructor(shell: HostShell, comesWithLock: boolean) {
    this.#shell = shell
    this.#comesWithLock = comesWithLock
  }

  get comesWithLock(): boolean {
    return this.#comesWithLock
  }

  takeFromLock(reply: Reply, locked: boolean): void {
    if (this.#comesWithLock) this.#lockReply = reply
    // A lock that is taken again, for a revert, must not wait for a download.
    if (locked) this.#comesWithLock = false
  }

  async read(id: string, signal: AbortSignal): Promise<Buffer | undefined> {
    const brought = this.#lockReply && textOf(this.#lockReply, 'manifest-of') === id ? this.#lockReply : undefined
    this.#lockReply = undefined
    const [packed] = sectionsOf(
      brought ?? (await this.#shell.request('read_manifest', { release: id }, { signal })),
      'manifest',
    )
    try {
      return packed && gunzipSync(packed, { maxOutputLength: LARGEST_REPLY })
    } catch {
      return undefined
    }
  }
}
