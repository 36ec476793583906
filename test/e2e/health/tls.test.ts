import { X509Certificate } from 'node:crypto'
import tls from 'node:tls'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { APP, makeWorkspace, outputOf } from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { checksOn, layOutReleases, probeOnce } from './probing.ts'

const sshdConfig = 'AllowTcpForwarding no'
const HTTPS = { 'health-url': 'https://shop.example/' }

const MAKE_CERTIFICATES = `set -e; cd /etc/nginx
make() { name=$1; shift; openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=$name -keyout $name.key -out $name.crt "$@"; }
make ca
for site in shop other; do make $site -CA ca.crt -CAkey ca.key -addext subjectAltName=DNS:$site.example; done`

const secure = (name) =>
  `server { listen 443 ssl; listen 8443 ssl; server_name ${name}.example; root ${APP}/current;
    ssl_certificate ${name}.crt; ssl_certificate_key ${name}.key; }`

tiered(describe).each([
  ['through SSH', {}],
  ['with tools on the host', { sshdConfig }],
])('TLS %s', (_, options) => {
  const fleet = useFleet(1, options)
  const certificate = (name) => fleet.host(1).read(`/etc/nginx/${name}.crt`)
  const wanting = (name, serverName) => ({
    certificate: { fingerprint: new X509Certificate(certificate(name)).fingerprint256, serverName },
  })

  /** Node reads the variable only at start-up, so this process is told directly. */
  function trustAuthority() {
    const before = tls.getCACertificates()
    tls.setDefaultCACertificates([certificate('ca')])
    vi.stubEnv('NODE_EXTRA_CA_CERTS', `${makeWorkspace({ 'ca.pem': certificate('ca') })}/ca.pem`)
    onTestFinished(() => {
      tls.setDefaultCACertificates(before)
      vi.unstubAllEnvs()
    })
  }

  beforeEach(async () => {
    const host = fleet.host(1)
    layOutReleases(host, { 'index.html': 'v1' }, { 'index.html': 'v2' })
    await outputOf(host.root(MAKE_CERTIFICATES))
    await host.setSite(
      `server { listen 80; return 301 https://$host$request_uri; } ${secure('other')} ${secure('shop')}`,
    )
  })

  test('a private CA is refused until NODE_EXTRA_CA_CERTS names it', async () => {
    expect(await probeOnce(fleet, HTTPS)).toMatchObject({
      result: 'failed',
      detail: expect.stringMatching(/not trusted.*NODE_EXTRA_CA_CERTS/),
    })
    trustAuthority()
    expect(await probeOnce(fleet, HTTPS)).toMatchObject({ result: 'proven' })
    expect(await probeOnce(fleet, { 'health-url': 'http://shop.example/' })).toMatchObject({ result: 'proven' })
  })

  test('a certificate for another name is refused', async () => {
    trustAuthority()
    const verdict = await probeOnce(fleet, { 'health-url': 'https://third.example/' })
    expect(verdict).toMatchObject({ result: 'failed', detail: expect.stringContaining('does not cover third.example') })
  })

  test('the served certificate is compared, trusted or not', async () => {
    const none = { 'health-url': 'none' }
    expect((await probeOnce(fleet, none, wanting('shop', 'shop.example'))).detail).toBe(
      'port 443 serves the certificate',
    )
    const verdict = await probeOnce(fleet, none, wanting('other', 'shop.example'))
    expect(verdict).toMatchObject({ result: 'failed', detail: expect.stringContaining('serves another certificate') })
  })

  test("the certificate is looked for on an https URL's port", async () => {
    trustAuthority()
    const checks = await checksOn(fleet, { 'health-url': 'https://shop.example:8443/' }, wanting('shop'))
    expect((await checks.probe()).detail).toContain('port 8443 serves the certificate')
    expect(checks.calls.filter((call) => call.includes(':'))).toEqual(['127.0.0.1:8443'])
  })

  test('a port that speaks no TLS fails', async () => {
    expect(await probeOnce(fleet, { 'health-url': 'https://shop.example:80/' })).toMatchObject({ result: 'failed' })
    await fleet.host(1).setSite('server { listen 443; }')
    const verdict = await probeOnce(fleet, { 'health-url': 'none' }, wanting('shop'))
    expect(verdict).toMatchObject({ result: 'failed', detail: expect.stringContaining('TLS on port 443') })
  })

  if (!options.sshdConfig) return

  test('says what cannot be verified without curl or openssl', async () => {
    for (const tool of ['curl', 'openssl']) fleet.host(1).remove(`/usr/bin/${tool}`)
    expect((await probeOnce(fleet, HTTPS)).detail).toContain('wget cannot verify a certificate')
    expect((await probeOnce(fleet, { 'health-url': 'none' }, wanting('shop'))).detail).toContain('was not confirmed')
  })
})
