import type { HostSpec } from '../host/host-spec.ts'
import { type HostShell, textOf } from '../host/session/shell.ts'
import { ForwardError } from '../ssh/link.ts'
import { CheckFailure } from './check-failure.ts'
import { hostTools } from './host-tools.ts'
import type { Transport } from './transport.ts'
import { tunnel } from './tunnel.ts'

type Attempt<T> = (transport: Transport, address: string) => Promise<T>

/** Finds the transport and the address by which a host reaches its own ports, and remembers them. */
export class Route {
  readonly #shell: HostShell
  readonly #spec: HostSpec
  readonly #timeoutMs: number
  readonly #answered = new Map<number, string>()
  #transport: Transport
  #ownAddress: string | undefined

  constructor(shell: HostShell, spec: HostSpec, timeoutMs: number) {
    this.#shell = shell
    this.#spec = spec
    this.#timeoutMs = timeoutMs
    this.#transport = tunnel(shell, timeoutMs)
  }

  async reach<T>(port: number, signal: AbortSignal, attempt: Attempt<T>): Promise<T> {
    const refused = new Set<string>()
    for await (const address of this.#addresses(port, signal)) {
      if (refused.has(address)) continue
      try {
        const result = await this.#overAnyTransport(address, attempt)
        this.#answered.set(port, address)
        return result
      } catch (error) {
        if (!(error instanceof ForwardError)) throw error
        if (error.kind === 'lost') return this.#failAfterReconnecting(signal)
        refused.add(address)
      }
    }
    throw new CheckFailure(
      `could not be reached: nothing listens on port ${port}, on loopback or the host's own address`,
    )
  }

  async *#addresses(port: number, signal: AbortSignal): AsyncGenerator<string> {
    yield this.#answered.get(port) ?? '127.0.0.1'
    yield '127.0.0.1'
    this.#ownAddress ??= await this.#askOwnAddress(signal)
    yield this.#ownAddress
    yield '::1'
  }

  /** The address that we dialled may be a NAT in front of several hosts, so the host's own word comes first. */
  async #askOwnAddress(signal: AbortSignal): Promise<string> {
    const address = textOf(await this.#shell.request('own_address', {}, { signal }), 'address')
    return address && /^[\da-f.:]+$/i.test(address) ? address : this.#spec.address
  }

  async #overAnyTransport<T>(address: string, attempt: Attempt<T>): Promise<T> {
    try {
      return await attempt(this.#transport, address)
    } catch (error) {
      if (!(error instanceof ForwardError) || error.kind !== 'prohibited') throw error
      this.#transport = hostTools(this.#shell, this.#timeoutMs)
      return attempt(this.#transport, address)
    }
  }

  /** Any request waits for the session to come back, or rejects because the host is lost. */
  async #failAfterReconnecting(signal: AbortSignal): Promise<never> {
    await this.#askOwnAddress(signal)
    throw new CheckFailure('was cut off when the SSH connection dropped')
  }
}
