import { X509Certificate } from 'node:crypto'
import { expect, test } from 'vitest'
import { APP, makeWorkspace, outputOf, until } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { issue } from '../../unit/nginx/authority.ts'
import { actionsOn } from '../deploying.ts'
import { INCLUDED } from '../sites.ts'

const fleet = useFleet(1, INCLUDED)
const { deploy, refused, ending, rollBack } = actionsOn(fleet)
const host = () => fleet.host(1)
const asRoot = (script) => outputOf(host().root(script))

const EXHAUSTIVE = { tags: ['exhaustive'] }
const SITE = { 'nginx-config': 'static', 'server-name': 'shop.test' }
const TLS_PATH = '/etc/letsencrypt/live/shop.test'
const CERTBOT_OPTIONS = `server = https://localhost:14000/dir
no-verify-ssl = true
non-interactive = true
agree-tos = true
register-unsafely-without-email = true
`

/** Pebble, Let's Encrypt's test authority, on the host's loopback. The host has no route to anywhere else. */
async function startAuthority() {
  const { certificate, key } = await issue('localhost', { names: 'DNS:localhost' })
  const files = { certificate: '/root/pebble.pem', privateKey: '/root/pebble.pem' }
  const pebble = { listenAddress: '127.0.0.1:14000', httpPort: 80, tlsPort: 443, ...files }
  host().write(files.certificate, certificate + key)
  host().write('/root/pebble.json', JSON.stringify({ pebble }))
  host().write('/etc/hosts', `${host().read('/etc/hosts')}${host().address} shop.test\n`)
  host().write('/etc/letsencrypt/cli.ini', CERTBOT_OPTIONS)
  expect(await asRoot('ip route show default')).toBe('')
  const prompt = 'PEBBLE_VA_NOSLEEP=1 PEBBLE_WFE_NONCEREJECT=0 PEBBLE_AUTHZREUSE=0'
  await asRoot(`${prompt} setsid pebble -config /root/pebble.json >/var/log/pebble.log 2>&1 &`)
  await until(async () => (await host().get('https://localhost:14000/dir')).status === 200)
}

/** Waits until nginx, which certbot reloads, serves this page with the certificate that certbot now holds. */
async function expectHttps(body) {
  const { fingerprint256 } = new X509Certificate(await asRoot(`cat ${TLS_PATH}/cert.pem`))
  await expect.poll(() => host().get('https://shop.test/')).toMatchObject({ body, certificate: { fingerprint256 } })
  return fingerprint256
}

async function expectRenewal(body) {
  const old = await expectHttps(body)
  await asRoot('certbot renew --force-renewal --no-random-sleep-on-renew')
  expect(await expectHttps(body)).not.toBe(old)
}

test("a deploy stops at certbot's edit, and its advice keeps HTTPS", async () => {
  await Promise.all([startAuthority(), deploy('v1', SITE)])
  await asRoot('certbot --nginx -d shop.test')
  const edited = host().read('nginx.conf')

  const [{ message, output }] = (await refused('v2', SITE)).report.problems
  expect(output).toMatch(/^\+ line \d+: listen 443 ssl;$/m)
  await expectHttps('v1')

  const [, folder] = /"tls-path: (.+)"\. Then run once with force/.exec(message)
  const { report } = await deploy('v2', { ...SITE, 'tls-path': folder, force: 'true' })
  await expectHttps('v2')
  expect(host().read(/A copy is kept as (\S+)\./.exec(report.warnings.join('\n'))[1])).toBe(edited)
})

test("certbot's nginx plugin renews through the php template, and leaves no edit", EXHAUSTIVE, async () => {
  const site = { ...SITE, 'nginx-config': 'php', 'shared-dirs': 'uploads' }
  await Promise.all([startAuthority(), deploy('v1', site)])
  await asRoot('certbot --nginx -d shop.test')
  await deploy('v2', { ...site, 'tls-path': TLS_PATH, force: 'true' })

  await expectRenewal('v2')
  await deploy('v3', { ...site, 'tls-path': TLS_PATH })
  await expectHttps('v3')
})

test('from plain HTTP to HTTPS by the printed command, and a renewal needs no deploy', EXHAUSTIVE, async () => {
  const secure = { ...SITE, 'tls-path': TLS_PATH }
  await Promise.all([startAuthority(), deploy('v1', SITE)])
  const [{ message }] = (await refused('v2', secure)).report.problems
  await asRoot(/run: (.+)/.exec(message)[1])
  await deploy('v2', { ...secure, 'shared-dirs': 'uploads' })

  expect((await host().get('http://shop.test/a')).headers.location).toBe('https://shop.test/a')
  await expectRenewal('v2')
  // By now only root can look into live/.
  const { printed } = await ending('aborted', { ...secure, command: 'check', 'tls-path': `${TLS_PATH}-0001` })
  expect(printed).toContain(`the host has no ${TLS_PATH}-0001/fullchain.pem`)
})

test('an edit by hand outlives deploys that bring no config, and no run undoes it unasked', EXHAUSTIVE, async () => {
  const config = (more = '') =>
    `server { listen 80; root ${APP}/current; add_header X-Release $LOCKSTEP_RELEASE; ${more} }`
  const own = (more) => ({ 'nginx-config': `${makeWorkspace({ 'site.conf': config(more) })}/site.conf` })
  const added = 'add_header X-Api-Key hunter2; location /old { return 301 /; }'
  const first = (await deploy('v1', own())).outputs.release
  host().write('nginx.conf', `# looked at\n${host().read('nginx.conf').replaceAll('; ', ';\n')}`)
  await deploy('v2', own())
  host().write(
    'nginx.conf',
    host()
      .read('nginx.conf')
      .replace(/ }\s*$/, `${added} }`),
  )
  await deploy('v3')
  await deploy('v4')
  await rollBack()

  for (const inputs of [
    { command: 'rollback', release: first },
    { command: 'check', ...own() },
  ]) {
    const { printed } = await ending('aborted', inputs)
    expect(printed).toMatch(/edited by someone else.*X-Api-Key \*\*\*;.*\+ line 1: location \/old \{/s)
    expect(printed).not.toContain('hunter2')
  }
  expect((await host().get('/old')).status).toBe(301)
  await deploy('v5', { ...own(added), force: 'true' })
  await deploy('v6', own(added))
  expect((await host().get('/old')).status).toBe(301)
})
