const KEPT_BYTES = 16 * 2 ** 10

/** The end of a command's output, in bounded memory. */
export class OutputTail {
  #tail: Buffer = Buffer.alloc(0)
  #cut = false

  add(data: Buffer): void {
    this.#cut ||= this.#tail.length + data.length > KEPT_BYTES
    this.#tail = Buffer.concat([this.#tail, data.subarray(-KEPT_BYTES)]).subarray(-KEPT_BYTES)
  }

  text(): string {
    const text = this.#tail.toString()
    // The cut may have gone through a secret, which masking would then not recognise.
    return this.#cut ? text.replace(/^(?:[^\n]*\n(?=\S)|\S*)/, '') : text
  }
}
