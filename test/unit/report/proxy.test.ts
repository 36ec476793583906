import http from 'node:http'
import net from 'node:net'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { notify } from '../../../src/report/notify.ts'
import { startWebhook } from '../../github/webhook.ts'
import { sampleReport } from './sample.ts'

const send = (url) => notify(new URL(url), sampleReport({ status: 'reverted' }), { id: '0', actor: 'octocat' })
afterEach(() => vi.unstubAllEnvs())

/** A proxy that joins every tunnel to the webhook, or refuses if there is none. It is the only one that is set. */
async function useProxy(variable, hook) {
  const asked = []
  const server = http.createServer().on('connect', (request, socket) => {
    asked.push([request.url, request.headers['proxy-authorization']])
    socket.on('error', () => {})
    if (!hook) return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    socket.pipe(net.connect(Number(new URL(hook.url).port), '127.0.0.1').on('error', () => {})).pipe(socket)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  for (const name of Object.keys(process.env).filter((name) => /_proxy$/i.test(name))) vi.stubEnv(name, undefined)
  vi.stubEnv(variable, `http://me:p%40ss@127.0.0.1:${server.address().port}`)
  await import('@actions/http-client')
  return asked
}

test('the message goes through the proxy, with its login', async () => {
  const hook = await startWebhook()
  const asked = await useProxy('http_proxy', hook)
  expect(await send('http://hooks.invalid:81/path')).toBeUndefined()
  expect(asked).toEqual([['hooks.invalid:81', `Basic ${btoa('me:p@ss')}`]])
  expect(hook.posts).toMatchObject([{ body: { text: expect.stringContaining('reverted') } }])
})

test.each(['https_proxy', 'HTTPS_PROXY'])(
  '%s is asked for an https address, and its refusal is a warning',
  async (name) => {
    const asked = await useProxy(name)
    const warning = await send('https://hooks.invalid/s3cret')
    expect(asked.map(([target]) => target)).toEqual(['hooks.invalid:443'])
    expect(warning).toContain('not delivered')
    expect(warning).not.toMatch(/s3cret|p%40ss/)
  },
)

test('an address in no_proxy is reached directly', async () => {
  const hook = await startWebhook()
  const asked = await useProxy('http_proxy', hook)
  // Loopback in a form that is not exempt by itself.
  const host = '[::ffff:7f00:1]'
  vi.stubEnv('no_proxy', `example.com, ${host}`)
  await send(hook.url.replace('127.0.0.1', host))
  expect([asked, hook.posts.length]).toEqual([[], 1])
})
