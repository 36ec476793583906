import http from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

/** Does the work while a visitor keeps asking each URL for a page that holds `wanted`, and prints how that went. */
export async function withVisitors<T>(urls: string[], wanted: string, work: () => Promise<T>): Promise<T> {
  const count = { requests: 0, failed: 0 }
  let isOver = false
  const visit = async (url: string): Promise<void> => {
    while (!isOver) {
      if (!(await pageAt(url)).includes(wanted)) count.failed++
      count.requests++
      await sleep(20)
    }
  }
  const visitors = urls.map(visit)
  try {
    return await work()
  } finally {
    isOver = true
    await Promise.all(visitors)
    console.log(`\n${count.failed} of ${count.requests} requests failed meanwhile.`)
  }
}

/** Empty unless the answer is a 200. */
export function pageAt(url: string): Promise<string> {
  return new Promise<string>((resolve, reject) => {
    const read = (response: http.IncomingMessage) =>
      text(response).then((body) => resolve(response.statusCode === 200 ? body : ''), reject)
    http.get(url, { agent: false, signal: AbortSignal.timeout(30_000) }, read).on('error', reject)
  }).catch(() => '')
}
