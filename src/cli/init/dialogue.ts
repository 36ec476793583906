import { createInterface } from 'node:readline'

export interface Dialogue {
  /** The trimmed answer. Undefined when nobody is there to give one. */
  ask(question: string): Promise<string | undefined>
  say(...lines: string[]): void
  close(): void
}

/** Answers come from a terminal or, one a line, from a pipe. */
export function openDialogue({ silent }: { silent: boolean }): Dialogue {
  const { stdin, stdout } = process
  const say = (...lines: string[]): void => void stdout.write(`${lines.join('\n')}\n`)
  if (silent) return { ask: async () => undefined, say, close: () => {} }

  const terminal = Boolean(stdin.isTTY && stdout.isTTY)
  const reader = createInterface({ input: stdin, output: stdout, terminal })
  const lines = reader[Symbol.asyncIterator]()
  let open = true
  reader.on('close', () => {
    open = false
  })
  // Ctrl-C would otherwise only end the input, and the guesses would be written.
  reader.on('SIGINT', () => {
    reader.close()
    process.kill(process.pid, 'SIGINT')
  })

  async function ask(question: string): Promise<string | undefined> {
    reader.setPrompt(`${question} `)
    if (open) reader.prompt()
    else stdout.write(`${question} `)
    const { value, done } = await lines.next()
    if (done || !stdin.isTTY) say('')
    return done ? undefined : value.trim()
  }
  return { ask, say, close: () => reader.close() }
}
