import { StringDecoder } from 'node:string_decoder'

const MOST_LINES = 500
const LONGEST_LINE = 2000

/** Turns a command's output into a bounded number of bounded lines. */
export class OutputLines {
  readonly #onLine: (line: string) => void
  readonly #decoder = new StringDecoder()
  #partial = ''
  #count = 0

  constructor(onLine: (line: string) => void) {
    this.#onLine = onLine
  }

  add(chunk: Buffer): void {
    if (this.#count > MOST_LINES) return
    const lines = (this.#partial + this.#decoder.write(chunk)).split('\n')
    this.#partial = (lines.pop() ?? '').slice(0, LONGEST_LINE + 1)
    for (const line of lines) this.#emit(line)
  }

  end(): void {
    if (this.#partial !== '') this.#emit(this.#partial)
  }

  #emit(line: string): void {
    // A long line is cut between words, as masking would not recognise half a secret.
    const shown = line.length > LONGEST_LINE ? `${line.slice(0, line.lastIndexOf(' ', LONGEST_LINE) + 1)}[...]` : line
    if (++this.#count <= MOST_LINES) this.#onLine(shown)
    else if (this.#count === MOST_LINES + 1) this.#onLine(`[output after ${MOST_LINES} lines is not shown]`)
  }
}
