import http from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** A webhook on loopback for one test. It answers with `status`, or never if that is null. */
export async function startWebhook(status = 200) {
  const posts = []
  const server = http.createServer(async (request, response) => {
    posts.push({ method: request.method, headers: request.headers, body: JSON.parse(await text(request)) })
    if (status) response.writeHead(status, { location: '/elsewhere' }).end()
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => server.close().closeAllConnections()
  onTestFinished(close)
  return { posts, close, url: `http://127.0.0.1:${server.address().port}/hooks/s3cret-path` }
}
