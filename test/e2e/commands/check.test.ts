import { expect, test } from 'vitest'
import { makeSite, outputOf, runAction } from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(2)

const check = (inputs = {}) => runAction(fleet.inputs({ command: 'check', 'health-timeout': '1s', ...inputs }))

async function makeLive(source, inputs = {}) {
  const result = await runAction(fleet.inputs({ source, ...inputs }))
  expect(result.code, result.log).toBe(0)
}

/** Any write, even one that was undone, moves a change time. */
function fingerprints() {
  const script = `find ${fleet.host(1).path} /tmp /home/deploy -printf '%p %C@\\n' | sort`
  return Promise.all(fleet.hosts.map((host) => outputOf(host.root(script))))
}

test('it shows the plan, writes nothing on the hosts and runs no hook', async () => {
  await makeLive(makeSite('v1', { 'same.txt': 'same', 'gone.txt': 'gone' }))
  const before = await fingerprints()
  const hooks = Object.fromEntries(
    ['prepare', 'migrate', 'restart', 'health-command'].map((name) => [name, 'touch /tmp/ran']),
  )
  const result = await check({ source: makeSite('v2', { 'same.txt': 'same', a: 'a', b: 'b' }), ...hooks })

  expect(result.outputs.status, result.log).toBe('ok')
  for (const host of result.report.hosts) expect(host.plan).toMatchObject({ added: 2, changed: 1, removed: 1 })
  expect(result.log).toMatch(/web2: plan: 2 added, 1 changed, 1 removed, [1-9].*B to send/)
  expect(result.summary).toContain('2 added, 1 changed, 1 removed')
  expect(result.report.leftOut.join()).toContain('health-command')
  expect(await fingerprints()).toEqual(before)
})

test('it passes on hosts that have never been deployed to, and leaves them bare', {
  tags: ['exhaustive'],
}, async () => {
  const before = await fingerprints()
  const result = await check({ source: makeSite('v1') })
  expect(result.outputs.status, result.log).toBe('ok')
  expect(await fingerprints()).toEqual(before)
})

test('without credentials it checks the settings and the build, and says what it left out', async () => {
  const bare = { 'ssh-key': '', 'known-hosts': '', source: 'dist' }
  const good = await check({ ...bare, build: 'mkdir dist && echo v1 >dist/index.html' })
  expect(good.report, good.log).toMatchObject({ status: 'ok', build: { files: expect.any(Number) } })
  expect(good.summary).toMatch(/Left out.*host/s)
  expect((await check({ ...bare, build: 'mkdir dist' })).outputs.status).toBe('aborted')
  expect(fleet.host(1).relay.connections).toBe(0)
})

tiered(test).each([
  ['a missing tool', { without: ['tar'] }, /tar/],
  ['sudo that wants a password', { sudoers: '' }, /NOPASSWD/],
  ['too little room', { tmpfs: { size: '64k' } }, /free|room|space/],
])('it fails for %s', async (_, options, cause) => {
  await fleet.host(2).reset(options)
  const { code, report, log } = await check({ source: makeSite('x'.repeat(200_000)) })
  expect(code, log).toBe(1)
  expect(report.problems).toMatchObject([{ host: 'web2', message: expect.stringMatching(cause) }])
})

tiered(test).each([
  [
    'a changed host key',
    () => ({ 'known-hosts': fleet.knownHosts.replace(fleet.host(2).hostKeys[0].publicKey, fleet.key.publicKey) }),
    /web2.*key/,
  ],
  ['a broken nginx config', () => fleet.host(2).write('/etc/nginx/sites-enabled/bad', 'nonsense;'), /web2.*nginx/],
  ['an unhealthy live release', () => fleet.host(2).write('/run/sick', ''), /web2.*500/],
  ['a freeze', () => makeLive('', { command: 'lock', reason: 'the sale' }), /the sale/],
  ['drift', () => makeLive(makeSite('v2'), { 'skip-hosts': 'web2' }), /web2.*Drift/],
])('it fails for %s', async (_, arrange, cause) => {
  await makeLive(makeSite('v1'))
  const result = await check(await arrange())
  expect(result.code, result.log).toBe(1)
  expect(result.log.match(/^::error::.*/gm).join('\n')).toMatch(cause)
})
