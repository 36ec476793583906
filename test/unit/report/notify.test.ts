import { expect, test } from 'vitest'
import { notify } from '../../../src/report/notify.ts'
import { startWebhook } from '../../github/webhook.ts'
import { sampleReport } from './sample.ts'

const origin = { id: '0', actor: 'octocat', url: 'https://github.com/example/site/actions/runs/1' }
const send = (url, changes) => notify(new URL(url), sampleReport({ status: 'reverted', ...changes }), origin)

test.each(['reverted', 'split', 'rolled-back'])('%s is one JSON POST', async (status) => {
  const hook = await startWebhook()
  expect(await send(hook.url, { status, environment: 'production' })).toBeUndefined()
  expect(hook.posts).toMatchObject([{ method: 'POST', headers: { 'content-type': 'application/json' } }])
  expect(hook.posts[0].body).toEqual({ text: expect.stringMatching(/in production.*is live.*octocat.*runs\/1/s) })
})

test('nothing else is posted, not even a split that status or check only saw', async () => {
  const hook = await startWebhook()
  for (const status of ['deployed', 'packaged', 'staged', 'ok', 'aborted']) await send(hook.url, { status })
  for (const command of ['status', 'check']) await send(hook.url, { command, status: 'split' })
  expect(hook.posts).toEqual([])
})

test('text pings nobody, and 1,000 problems make a short message', async () => {
  const hook = await startWebhook()
  const problems = Array(1000).fill({ host: 'web1', message: 'x'.repeat(5000) })
  await send(hook.url, { problems, reason: '<!channel> & @all' })
  const { text } = hook.posts[0].body
  expect(text).toContain('And 995 more.\nReason: &lt;!channel&gt; &amp; @ all')
  expect(text.length).toBeLessThan(4000)
})

test('credentials in the URL are sent as basic authentication', async () => {
  const hook = await startWebhook()
  await send(hook.url.replace('//', '//bot:p%40ss@'))
  expect(hook.posts[0].headers.authorization).toBe(`Basic ${btoa('bot:p@ss')}`)
})

test.each([
  [500, 'it answered 500'],
  [302, 'it answered 302'],
  [null, 'no answer in 3 s'],
])('an answer of %s is a warning without the URL, and is not retried', async (status, cause) => {
  const hook = await startWebhook(status)
  const warning = await send(hook.url)
  expect(warning).toContain(cause)
  expect(warning).not.toMatch(/s3cret|127\.0/)
  expect(hook.posts).toHaveLength(1)
})

test('a refused connection is a warning', async () => {
  const hook = await startWebhook()
  hook.close()
  expect(await send(hook.url)).toContain('ECONNREFUSED')
})
