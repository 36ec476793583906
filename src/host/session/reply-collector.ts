import { HostError } from '../host-error.ts'
import type { Reply } from './shell.ts'

export const LARGEST_REPLY = 256 * 2 ** 20
const OUTPUT_TAIL = 16 * 2 ** 10
const MOST_SECTIONS = 100_000

/** Builds one reply in bounded memory: whole sections up to a limit, and only the end of plain output. */
export class ReplyCollector {
  readonly #sections: { name: string; chunks: Buffer[] }[] = []
  readonly #onOutput: ((chunk: Buffer) => void) | undefined
  #open: Buffer[] | undefined
  #size = 0
  #tail: Buffer = Buffer.alloc(0)
  #cut = false

  constructor(onOutput?: (chunk: Buffer) => void) {
    this.#onOutput = onOutput
  }

  startSection(name: string): void {
    this.#open = name === 'out' ? undefined : []
    if (this.#open && this.#sections.push({ name, chunks: this.#open }) > MOST_SECTIONS) throw tooLarge()
  }

  add(data: Buffer): void {
    if (this.#open) {
      this.#size += data.length
      if (this.#size > LARGEST_REPLY) throw tooLarge()
      this.#open.push(data)
      return
    }
    this.#onOutput?.(data)
    this.#cut ||= this.#tail.length + data.length > OUTPUT_TAIL
    this.#tail = Buffer.concat([this.#tail, data.subarray(-OUTPUT_TAIL)]).subarray(-OUTPUT_TAIL)
  }

  finish(status: number): Reply {
    const text = this.#tail.toString()
    // The cut may have gone through a secret, which masking would then not recognise.
    const output = this.#cut ? text.replace(/^(?:[^\n]*\n(?=\S)|\S*)/, '') : text
    return {
      status,
      output,
      sections: this.#sections.map(({ name, chunks }) => ({ name, body: Buffer.concat(chunks) })),
    }
  }
}

function tooLarge(): HostError {
  return new HostError(`The host's reply is past the limit of ${LARGEST_REPLY / 2 ** 20} MB or ${MOST_SECTIONS} parts.`)
}
