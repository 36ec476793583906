import { describe, test } from 'vitest'
import { withSite } from '../../faults/with-site.ts'
import { APP, defaultSite, makeWorkspace, outputOf, until } from '../../fixture/index.ts'
import { serveApp } from './probing.ts'

/** A health endpoint on web1 that gives these statuses in turn, and then 200. */
async function scriptedHealth(site, statuses) {
  const requests = await serveApp(site.fleet.host(1), 3000, (_, response) =>
    response.writeHead(statuses.shift() ?? 200).end(),
  )
  return { requests, inputs: { 'health-url': 'http://localhost:3000/', 'health-timeout': '30s' } }
}

describe('health in a deploy', () => {
  test('a root that is pinned to the old release is caught and reverted, even if the page did not change', {
    tags: ['exhaustive'],
  }, async (context) => {
    const { expect } = context
    const site = await withSite(context, 2)
    const host = site.fleet.host(2)
    await host.setSite(`server { listen 80; root ${APP}/releases/${host.current()}; }`)
    for (const page of ['', 'lib.js']) {
      const { report } = await site.deploy({ 'health-url': `http://localhost/${page}` })
      expect(report.status).toBe('reverted')
      expect(report.hosts[1].health).toMatchObject({
        result: 'failed',
        detail: expect.stringContaining(`root goes through ${APP}/current`),
      })
    }
  })

  test('retries until the app is up, and reports a dynamic page as unproven', {
    tags: ['exhaustive'],
  }, async (context) => {
    const site = await withSite(context, 1, {}, 0)
    const { requests, inputs } = await scriptedHealth(site, [502, 502, 503])
    const { report } = await site.deploy(inputs)
    context.expect(report).toMatchObject({ status: 'deployed', hosts: [{ health: { result: 'unproven' } }] })
    context.expect(requests).toHaveLength(4)
  })

  test('a 403 comes with the folder that nginx cannot enter', { tags: ['exhaustive'] }, async (context) => {
    const site = await withSite(context, 1)
    await outputOf(site.fleet.host(1).sh(`chmod 700 ${APP}`))
    const { printed, outputs } = await site.deploy()
    context.expect(outputs.status).toBe('reverted')
    context.expect(printed).toContain(`cannot enter ${APP}, whose mode is 700`)
  })

  test('health-command runs in the release, and its output explains a failure', async (context) => {
    const { expect } = context
    const site = await withSite(context, 1)
    const inputs = {
      'health-url': 'none',
      'health-command': 'cat index.html; test "$(cat /tmp/running)" = "$LOCKSTEP_RELEASE"',
    }
    expect((await site.deploy(inputs)).report.hosts[0].health.result).toBe('proven')
    const { report } = await site.deploy({ ...inputs, restart: '' })
    expect(report).toMatchObject({
      status: 'reverted',
      problems: [{ message: expect.stringContaining('status 1'), output: 'v3' }],
    })
  })

  test('an https URL trusts the CA in NODE_EXTRA_CA_CERTS, and its credentials are printed nowhere', {
    tags: ['exhaustive'],
  }, async (context) => {
    const { expect } = context
    const site = await withSite(context, 1, {}, 0)
    const host = site.fleet.host(1)
    await outputOf(
      host.root('cd /etc/nginx; openssl req -x509 -newkey ed25519 -nodes -subj /CN=shop.example -keyout key -out crt'),
    )
    host.write('/etc/nginx/users', 'admin:{PLAIN}sesame-seed\n')
    await host.setSite(
      defaultSite(
        APP,
        'listen 443 ssl; ssl_certificate crt; ssl_certificate_key key; auth_basic x; auth_basic_user_file users;',
      ),
    )
    const inputs = { 'health-url': 'https://admin:sesame-seed@shop.example/' }
    const env = { NODE_EXTRA_CA_CERTS: `${makeWorkspace({ ca: host.read('/etc/nginx/crt') })}/ca` }
    const results = [await site.deploy(inputs), await site.deploy(inputs, [], { env })]
    expect(results.map(({ outputs }) => outputs.status)).toEqual(['reverted', 'deployed'])
    for (const { printed, summary, outputs } of results)
      expect(printed + summary + outputs.report).not.toContain('sesame-seed')
  })
})

describe.concurrent('soak', () => {
  test('tolerates blips, and does not end on one', { tags: ['exhaustive'] }, async (context) => {
    const site = await withSite(context, 1, {}, 0)
    const statuses = [200, 500, 500, 200, 500, 500]
    const { inputs } = await scriptedHealth(site, statuses)
    const { outputs, printed } = await site.deploy({ ...inputs, soak: '8s' })
    context.expect([outputs.status, statuses], printed).toEqual(['deployed', []])
    context.expect(printed).toContain('4 failed checks tolerated')
  })

  test('reverts at the third failure in a row', async (context) => {
    const site = await withSite(context, 1)
    const { inputs } = await scriptedHealth(site, [200, 500, 500, 500])
    const { report } = await site.deploy({ ...inputs, soak: '1s' })
    context.expect(report).toMatchObject({ status: 'reverted', problems: [{ phase: 'soak' }] })
    context.expect(await site.fleet.served('/')).toEqual(['v1'])
  })

  test('reverts the whole fleet when a watch line stops holding on one host, and status shows that line', {
    tags: ['exhaustive'],
  }, async (context) => {
    const { expect } = context
    const site = await withSite(context, 2)
    await Promise.all(site.fleet.hosts.map((host) => host.sh('sleep 120 >/dev/null 2>&1 & echo $! >/tmp/worker.pid')))
    const watch = 'port 80\npidfile /tmp/worker.pid'
    const run = site.deploy({ watch, soak: '5m' })
    await run.waitForLog('Watching 2 hosts')
    await site.fleet.host(2).sh('kill $(cat /tmp/worker.pid)')
    const complaint = { host: 'web2', message: expect.stringContaining('watch "pidfile /tmp/worker.pid"') }
    expect((await run).report).toMatchObject({ status: 'reverted', problems: [complaint] })
    expect(await site.fleet.served('/')).toEqual(['v1', 'v1'])

    await site.settled()
    const before = site.fleet.host(2).tree('.')
    const status = await site.run('status', { watch })
    expect([status.code, status.report.problems]).toEqual([1, [expect.objectContaining(complaint)]])
    expect(site.fleet.host(2).tree('.')).toEqual(before)
  })

  test('reverts a release whose process restarts in a loop', { tags: ['exhaustive'] }, async (context) => {
    const site = await withSite(context, 1)
    const host = site.fleet.host(1)
    const supervisor =
      'for n in $(seq 200); do sleep 5 & echo $! >/tmp/next; mv /tmp/next /tmp/worker.pid; sleep 0.5; done'
    await host.sh(`(${supervisor}) >/dev/null 2>&1 &`)
    await until(() => host.exists('/tmp/worker.pid'))
    const { report } = await site.deploy({ watch: 'pidfile /tmp/worker.pid', soak: '5m' })
    context.expect(report.status).toBe('reverted')
    context.expect(report.problems[0].message).toContain('restarting in a loop')
  })
})
