import { type Build, sha256 } from '../../build/build.ts'
import { Delta } from '../../build/delta.ts'
import { manifestHasFile } from '../../build/manifest.ts'
import type { HealthTarget } from '../../health/checks.ts'
import { folderOf, type HostState, type ReleaseFolder } from '../../host/state/host-state.ts'
import type { Member } from '../run/member.ts'

export interface HostDelta {
  delta: Delta
  base: string | undefined
}

/** The live release if Lockstep made it, and otherwise its newest complete one. */
function baseOf(state: HostState): ReleaseFolder | undefined {
  const live = folderOf(state, state.live)
  return live?.info ? live : state.folders.findLast((folder) => folder.info)
}

/** One delta for each distinct base release. Its manifest is read from the first host that has it. */
export class Deltas {
  readonly #build: Build
  readonly #byDigest = new Map<string, Promise<Delta | undefined>>()
  readonly #manifests = new Map<string, Buffer>()
  readonly #made: Delta[] = []
  #whole: Delta | undefined

  constructor(build: Build) {
    this.#build = build
  }

  async for(member: Member, signal: AbortSignal): Promise<HostDelta> {
    const base = baseOf(member.state)
    if (!base?.info) return this.whole()
    const { digest } = base.info
    const delta = await this.#against(member, base.name, digest, signal)
    return delta ? { delta, base: base.name } : this.whole()
  }

  whole(): HostDelta {
    this.#whole ??= this.#make()
    return { delta: this.#whole, base: undefined }
  }

  /** Tells whether a body is a file of the build, where the manifests at hand are enough for that. */
  locator({ state }: Member): HealthTarget['locate'] {
    const liveDigest = folderOf(state, state.live)?.info?.digest
    const live = state.live === null ? Buffer.alloc(0) : this.#manifests.get(liveDigest ?? '')
    return (hash) => {
      if (!live || !manifestHasFile(this.#build.manifest, hash)) return undefined
      return manifestHasFile(live, hash) ? 'both' : 'new'
    }
  }

  close(): void {
    for (const delta of this.#made) delta.close()
  }

  async #against(member: Member, id: string, digest: string, signal: AbortSignal): Promise<Delta | undefined> {
    // If the host that was asked has failed, the first of those that wait is asked in its place.
    for (let asked = this.#byDigest.get(digest); asked; asked = this.#byDigest.get(digest)) {
      const delta = await asked.catch(() => undefined)
      if (delta) return delta
      if (this.#byDigest.get(digest) === asked) break
    }
    return this.#read(member, id, digest, signal)
  }

  #read({ host }: Member, id: string, digest: string, signal: AbortSignal): Promise<Delta | undefined> {
    const reading = host.readManifest(id, signal).then((manifest) => {
      if (!manifest || sha256(manifest) !== digest) return undefined
      this.#manifests.set(digest, manifest)
      return this.#make(manifest)
    })
    this.#byDigest.set(digest, reading)
    return reading
  }

  #make(base?: Buffer): Delta {
    const delta = new Delta(this.#build, base)
    this.#made.push(delta)
    return delta
  }
}
