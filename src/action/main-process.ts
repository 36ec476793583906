import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

const POLL_MS = 10
const MOST_POLLS = 500

/** Tells a living process from any other that gets its id. Only Linux has /proc, and only Linux runs container jobs. */
export function identityOf(pid: number): string | undefined {
  try {
    const [state, ...fields] = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ')
    const startTime = fields[18]
    return state === 'Z' ? undefined : `${pid} ${startTime}`
  } catch {
    return undefined
  }
}

/**
 * In a `container:` job a cancel reaches only the `docker exec` client, so the main step lives on and would commit.
 * It is killed rather than asked, as its log is gone and the post step can finish whatever it leaves.
 */
export async function endProcess(identity: string): Promise<void> {
  const pid = Number.parseInt(identity, 10)
  for (let polls = 0; polls < MOST_POLLS && identityOf(pid) === identity; polls++) {
    try {
      process.kill(pid, 'SIGKILL')
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
    }
    await setTimeout(POLL_MS)
  }
}
