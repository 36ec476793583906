import { gzipSync } from 'node:zlib'
import { beforeEach, describe, expect, test } from 'vitest'
import { processesOf } from '../../faults/site.ts'
import { APP, defaultSite, until } from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { checksOn, layOutReleases, NEW, OLD, probeOnce, serveApp } from './probing.ts'

const sshdConfig = 'AllowTcpForwarding no'
const WAYS = {
  'through SSH': {},
  'with curl': { sshdConfig },
  'with GNU wget': { sshdConfig, without: ['curl'] },
  'with BusyBox wget': { sshdConfig, busybox: true },
}
const BINARY = Buffer.from(Array.from({ length: 70_000 }, (_, index) => index % 256))
const SITE = `${defaultSite(
  APP,
  `location /pinned/ { alias ${APP}/releases/${OLD}/; }
  location = /dynamic { add_header X-Release ${NEW}; return 200 "time is $msec"; }
  location = /no-content { return 204; }
  location = /sick { return 503; }
  location = /moved { return 302 /; }
  location = /loop { return 302 /loop; }
  location = /away { return 301 http://127.0.0.9:8099/login?token=hush; }`,
)}
server { listen 80; server_name shop.example; return 200 "the shop"; }`

let port = 8000

tiered(describe).each(Object.entries(WAYS))('health-url %s', (way, options) => {
  const fleet = useFleet(1, { ...options, site: SITE, keep: true })
  const ask = (url, more = {}) => probeOnce(fleet, { 'health-url': new URL(url, 'http://localhost').href, ...more })
  const askApp = async (handle, more = {}) => {
    await serveApp(fleet.host(1), ++port, handle)
    return ask(`http://localhost:${port}/`, more)
  }

  beforeEach(() => {
    const common = { 'same.txt': 'unchanged' }
    layOutReleases(
      fleet.host(1),
      { ...common, 'index.html': 'shop v1', 'logo.bin': BINARY, 'empty.txt': '' },
      { ...common, 'index.html': 'shop v2' },
    )
  })

  test('a file of the new release is proof, even one that did not change', async () => {
    expect(await ask('/')).toMatchObject({ result: 'proven' })
    expect(await ask('/same.txt')).toMatchObject({ result: 'proven' })
  })

  test('reads as many headers as the templates and the tool let through', { tags: ['exhaustive'] }, async () => {
    // GNU wget itself gives up at 64 kB.
    const links = Array(way === 'with GNU wget' ? 20 : 40).fill('x'.repeat(3200))
    const answer = (_, response) => response.setHeader('link', links).end(NEW)
    expect(await askApp(answer, { 'health-expect': NEW })).toMatchObject({ result: 'proven' })
  })

  test('a 200 from the old release fails, and says what to look at', async () => {
    for (const page of ['', 'logo.bin', 'same.txt']) {
      const verdict = await ask(`/pinned/${page}`)
      expect(verdict.result).toBe('failed')
      expect(verdict.detail).toContain(`a file of ${APP}/releases/${OLD}`)
      expect(verdict.detail).toContain(`root goes through ${APP}/current`)
    }
    expect(await ask('/pinned/', { 'health-expect': 'shop' })).toMatchObject({ result: 'failed' })
  })

  test('a dynamic or empty page passes as unproven', async () => {
    for (const page of ['/dynamic', '/no-content', '/pinned/empty.txt']) {
      expect(await ask(page)).toMatchObject({ result: 'unproven', detail: expect.stringContaining('health-expect') })
    }
  })

  test('health-expect is looked for in the body and the headers, with variables filled in', async () => {
    for (const text of ['time is', '$LOCKSTEP_RELEASE', 'X-RELEASE: ${LOCKSTEP_RELEASE}']) {
      expect(await ask('/dynamic', { 'health-expect': text })).toMatchObject({ result: 'proven' })
    }
    expect(await ask('/', { 'health-expect': 'build $LOCKSTEP_RELEASE' })).toEqual({
      result: 'failed',
      detail: `http://localhost/ answered 200 without "build ${NEW}" in its body or headers`,
      output: 'shop v2',
      failedPage: { status: 200 },
    })
  })

  test('wants a 2xx', async () => {
    expect(await ask('/sick')).toEqual({
      result: 'failed',
      detail: 'http://localhost/sick answered 503',
      failedPage: { status: 503 },
    })
  })

  test("the URL's name picks the server block, and is never looked up", async () => {
    expect(await ask('http://shop.example/', { 'health-expect': 'the shop' })).toMatchObject({ result: 'proven' })
  })

  test('follows redirects only while they stay on the host', async () => {
    const elsewhere = await serveApp(fleet.host(1), 8099, (_, response) => response.end(), '127.0.0.9')
    expect(await ask('/moved')).toMatchObject({ result: 'proven' })
    expect((await ask('/loop')).detail).toContain('still redirecting after 5')
    expect((await ask('/away')).detail).toContain('redirects to http://127.0.0.9:8099/login, which leaves this host')
    expect(elsewhere).toEqual([])
  })

  test("tries the host's own address when loopback refuses, and never prints it", async () => {
    const host = fleet.host(1)
    await serveApp(host, ++port, (_, response) => response.end('shop v2'), host.address)
    expect(await ask(`http://localhost:${port}/`)).toMatchObject({ result: 'proven' })
    const { detail } = await ask('http://localhost:81/')
    expect(detail).toContain('nothing listens on port 81')
    expect(detail).not.toContain(host.address)
  })

  test('credentials reach the server, and no message or process list', async () => {
    let processes = ''
    const requests = await serveApp(fleet.host(1), ++port, (_, response) => {
      processes = processesOf(fleet.host(1)).join('\n')
      response.writeHead(401).end()
    })
    const verdict = await ask(`http://admin:p%40ss"w'ord@localhost:${port}/up?token=hush&a[]={1}`)
    expect(JSON.stringify(verdict)).not.toMatch(/admin|p%40ss|p@ss|hush/)
    if (options.busybox) return expect(verdict.detail).toContain('Install curl')
    const basic = btoa(`admin:p@ss"w'ord`)
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([`Basic ${basic}`])
    expect(decodeURI(requests[0].url)).toBe('/up?token=hush&a[]={1}')
    expect(processes).toContain(way === 'through SSH' ? 'sshd' : way.split(' ').at(-1))
    for (const secret of [basic, 'p%40ss', 'p@ss', 'hush']) expect(processes).not.toContain(secret)
  })

  test('reads a body that was compressed unasked', async () => {
    const gzipped = (body) => (_, response) => response.setHeader('Content-Encoding', 'gzip').end(gzipSync(body))
    expect((await askApp(gzipped('shop v1'))).detail).toContain(`a file of ${APP}/releases/${OLD}`)
    expect((await askApp(gzipped(Buffer.alloc(3 << 20)))).detail).toContain('more than 2 MiB')
  })

  test('refuses a body that is too large, or cut short', async () => {
    expect((await askApp((_, response) => response.write(Buffer.alloc(5 << 20)))).detail).toContain('more than 2 MiB')
    const cut = await askApp((request, response) => {
      response.writeHead(200, { 'Content-Length': 100 }).write('part', () => request.socket.end())
    })
    expect(cut).toMatchObject({ result: 'failed', detail: expect.stringContaining('no usable answer') })
  })

  test('gives up on a server that never answers', async () => {
    expect(await askApp(() => {}, { 'health-timeout': '1s' })).toMatchObject({
      result: 'failed',
      detail: expect.stringContaining('gave no full answer in 3s'),
    })
  })
})

describe('a round of checks', () => {
  const fleet = useFleet(1)

  test('costs one forwarded connection and no request when the manifests know the page', async () => {
    layOutReleases(fleet.host(1), { 'index.html': 'v1' }, { 'index.html': 'v2' })
    const checks = await checksOn(fleet, {}, { locate: () => 'new' })
    expect(await checks.probe()).toMatchObject({ result: 'proven' })
    expect(checks.calls).toEqual(['127.0.0.1:80'])
  })

  test('a page that both releases have is unproven without its date, whatever health-expect says', async () => {
    layOutReleases(fleet.host(1), { 'up.txt': 'ok' }, { 'up.txt': 'ok' })
    await serveApp(fleet.host(1), 3000, (_, response) => response.end('ok'))
    const verdict = await probeOnce(fleet, { 'health-url': 'http://localhost:3000/', 'health-expect': 'ok' })
    expect(verdict).toMatchObject({ result: 'unproven', detail: expect.stringContaining('same in both releases') })
  })

  test('ends at once when it is cancelled', async () => {
    const requests = await serveApp(fleet.host(1), 3000, () => {})
    const checks = await checksOn(fleet, { 'health-url': 'http://localhost:3000/' })
    const round = checks.probe()
    await until(() => requests.length)
    checks.controller.abort(new Error('cancelled'))
    await expect(round).rejects.toThrow('cancelled')
  })

  test('leaves health-url out on a host without the web role', async () => {
    expect(await probeOnce(fleet, { hosts: `${fleet.host(1).line} role=db` })).toMatchObject({ result: 'unchecked' })
  })

  test('says what to install when the host has no way to fetch', async () => {
    await fleet.reset({ sshdConfig, without: ['curl', 'wget'] })
    expect((await probeOnce(fleet)).detail).toContain('neither curl nor wget. Install curl, or set AllowTcpForwarding')
  })

  test('falls back on Dropbear without forwarding too', async () => {
    await fleet.reset({ dropbear: '-j' })
    layOutReleases(fleet.host(1), { 'index.html': 'v1' }, { 'index.html': 'v2' })
    expect(await probeOnce(fleet)).toMatchObject({ result: 'proven' })
  })
})
