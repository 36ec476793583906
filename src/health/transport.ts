import type { Answer } from './answer.ts'

/** A way to reach a port from the host itself. Calls reject with a ForwardError or a CheckFailure. */
export interface Transport {
  get(address: string, url: URL, signal: AbortSignal): Promise<Answer>
  /** Of the certificate served under that name, trusted or not. Undefined if the host has no tool that shows it. */
  fingerprint(address: string, port: number, name: string | undefined, signal: AbortSignal): Promise<string | undefined>
}
