import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createDialer } from '../../../src/ssh/dialer.ts'
import { parseKnownHosts } from '../../../src/ssh/known-hosts.ts'
import { readPrivateKey } from '../../../src/ssh/private-key.ts'
import { scanHostKeys } from '../../../src/ssh/scan-host-keys.ts'
import { makeKey, outputOf, run, tempDir, until } from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const ALL_TYPES = ['ed25519', 'ecdsa', 'rsa']
const BARE = { site: false, sshdConfig: 'LogLevel VERBOSE' }
const endpointOf = (host) => ({ name: host.name, named: true, address: '127.0.0.1', port: host.port, user: 'deploy' })
const keyFrom = (pair) => readPrivateKey('ssh-key', pair.privateKey)
const sshdLog = (host) => host.read('/var/log/sshd.log')
const whoAnswers = async (link) => (await text(await link.exec('hostname'))).trim()
const failureOf = (promise) => promise.then(expect.unreachable, (error) => error)

async function fingerprintOf(pair) {
  return (await outputOf(run('ssh-keygen', ['-l', '-f', `${pair.file}.pub`]))).split(' ')[1]
}

function dialerFor(fleet, { knownHosts = fleet.knownHosts, ...settings } = {}) {
  const dialer = createDialer({ key: keyFrom(fleet.key), knownHosts: parseKnownHosts(knownHosts), ...settings })
  onTestFinished(() => dialer.close())
  return async (endpoint = endpointOf(fleet.host(1)), signal = new AbortController().signal) => {
    const link = await dialer.connect(endpoint, signal)
    onTestFinished(() => link.close())
    return link
  }
}

async function failureAtPort(accept) {
  const server = net.createServer((socket) => accept(socket.on('error', () => {}).resume()))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  if (!accept) server.close()
  const dialer = createDialer({ password: 'secret', knownHosts: parseKnownHosts('accept-any') })
  const endpoint = { ...endpointOf({ port }), named: false }
  const { kind, message } = await failureOf(dialer.connect(endpoint, new AbortController().signal))
  server.close()
  return `${kind}: ${message.replace(`${port}`, 'N')}`
}

// Its time limits run out while the other tests run.
const silentPort = failureAtPort(() => {})

describe('one host', () => {
  const fleet = useFleet(1, { ...BARE, hostKeyTypes: ALL_TYPES })
  const dial = (settings, endpoint) => dialerFor(fleet, settings)(endpoint)

  test('connects whichever key type is pinned, by line at the first try or by fingerprint', async () => {
    const host = fleet.host(1)
    for (const line of host.knownHosts.trim().split('\n')) {
      expect(await whoAnswers(await dial({ knownHosts: line }))).toBe('web1')
    }
    expect(host.relay.connections).toBe(3)
    for (const key of host.hostKeys) {
      expect(await whoAnswers(await dial({ knownHosts: await fingerprintOf(key) }))).toBe('web1')
    }
  })

  test('an unknown, a changed and a revoked key are different errors, and no login is tried', async () => {
    const host = fleet.host(1)
    const other = await makeKey()
    const shown = `ssh-ed25519 ${await fingerprintOf(host.hostKeys[0])}`
    const revokeAll = host.hostKeys.map((key) => `@revoked * ${key.publicKey}\n`).join('')
    for (const [knownHosts, words] of [
      [`elsewhere ${other.publicKey}\njunk`, /is not in known-hosts.*ssh-keyscan -p \d+ ADDRESS.*Line 2/],
      [await fingerprintOf(other), /is not in known-hosts/],
      [`@cert-authority * ${other.publicKey}`, /Host certificates are not supported/],
      [`[127.0.0.1]:${host.port} ${other.publicKey}`, /has changed/],
      [host.knownHosts + revokeAll, /is marked @revoked/],
    ]) {
      const { kind, message } = await failureOf(dial({ knownHosts, password: 'secret' }))
      expect(kind).toBe('host-key')
      expect(message).toMatch(words)
      expect(message).toContain(`web1 port ${host.port}`)
      expect(message).toContain(shown)
      expect(message).not.toContain('127.0.0.1')
    }
    await until(() => sshdLog(host).match(/\[preauth\]/g)?.length >= host.relay.connections)
    expect(sshdLog(host)).not.toMatch(/deploy/)
  })

  test('scans the keys that ssh-keyscan finds', async () => {
    const { port } = fleet.host(1)
    const scanned = await scanHostKeys({ address: '127.0.0.1', port })
    const expected = await outputOf(run('ssh-keyscan', ['-p', `${port}`, '127.0.0.1']))
    expect(scanned.map((key) => key.line).sort()).toEqual(expected.match(/^[^#\n].*/gm).sort())
    expect(scanned[0].fingerprint).toBe(await fingerprintOf(fleet.host(1).hostKeys[0]))
  })

  tiered(test).each([false, true])('logs in with each type of key (Dropbear: %s)', async (dropbear) => {
    await fleet.reset({ dropbear })
    for (const pair of await Promise.all(ALL_TYPES.map((type) => makeKey(type, ['-m', 'PKCS8'])))) {
      fleet.host(1).write('/home/deploy/.ssh/authorized_keys', `${pair.publicKey}\n`)
      expect(await whoAnswers(await dial({ key: keyFrom(pair) }))).toBe('web1')
    }
  })

  test('signs at once, and does not wait to be offered the login service', { tags: ['exhaustive'] }, async () => {
    await fleet.reset({ sshdConfig: 'LogLevel DEBUG3', rttMs: 400 })
    const host = fleet.host(1)
    const sawServiceRequest = () => /receive packet: type 5\b/.test(sshdLog(host))
    let sentAfterIt = false
    host.relay.onChunk = (direction) => {
      sentAfterIt ||= direction === 'sent' && sawServiceRequest()
    }
    await dial()
    expect(sawServiceRequest()).toBe(true)
    expect(sentAfterIt).toBe(false)
    await until(() => sshdLog(host).includes('Accepted publickey'))
    expect(sshdLog(host)).not.toMatch(/method none|Postponed publickey/)
    expect(sshdLog(host)).toContain('cipher: aes128-gcm@openssh.com MAC: <implicit> compression: none')
  })

  test('a refused key is named and offered once', async () => {
    const stranger = await makeKey()
    const { kind, message } = await failureOf(dial({ key: keyFrom(stranger) }))
    expect(kind).toBe('credentials')
    expect(message).toContain(`as deploy: it refused the key ${await fingerprintOf(stranger)}`)
    expect(fleet.host(1).relay.connections).toBe(1)
  })

  test('a password is not sent to a host that takes only keys', async () => {
    const { message } = await failureOf(dial({ key: undefined, password: 'secret' }))
    expect(message).toContain('it takes only publickey')
  })

  const PAM = 'UsePAM yes\nPasswordAuthentication no\nKbdInteractiveAuthentication yes'
  tiered(test).each([
    ['password', '', false],
    ['keyboard-interactive', PAM, false],
    ['a key and then a password', 'AuthenticationMethods publickey,password', true],
    ['a password and then a key', 'AuthenticationMethods password,publickey', true],
  ])('logs in by %s, and never retries a wrong password', async (_, sshdConfig, withKey) => {
    const password = ` it's "ünusual" `
    await fleet.reset({ password, sshdConfig })
    fleet
      .host(1)
      .write(
        '/etc/pam.d/sshd',
        'auth required pam_unix.so nodelay\naccount required pam_permit.so\nsession required pam_permit.so\n',
      )
    const key = withKey ? keyFrom(fleet.key) : undefined
    expect(await whoAnswers(await dial({ key, password }))).toBe('web1')
    const { kind, message } = await failureOf(dial({ key, password: 'wrong' }))
    expect(kind).toBe('credentials')
    expect(message).toContain('it refused the password')
    expect(message).not.toContain('refused the key')
    expect(fleet.host(1).relay.connections).toBe(2)
  })

  test('ssh-agent: finds the right key, and explains an empty agent, a dead one and too many keys', {
    tags: ['exhaustive'],
  }, async () => {
    await fleet.reset({ sshdConfig: 'MaxAuthTries 3' })
    const agentSocket = `${tempDir()}/agent`
    const viaAgent = () => dial({ key: undefined, agentSocket })
    const add = (...args) => outputOf(run('ssh-add', args, { env: { ...process.env, SSH_AUTH_SOCK: agentSocket } }))
    expect((await failureOf(viaAgent())).message).toContain('ssh-agent failed')
    const agent = run('ssh-agent', ['-D', '-a', agentSocket])
    onTestFinished(() => agent.child.kill())
    await until(() => fs.existsSync(agentSocket))
    expect((await failureOf(viaAgent())).message).toContain('it took no key of ssh-agent')

    const strangers = (await Promise.all(ALL_TYPES.map((type) => makeKey(type)))).map((pair) => pair.file)
    await add(strangers[0], fleet.key.file)
    expect(await whoAnswers(await viaAgent())).toBe('web1')
    await add('-D')
    await add(...strangers, fleet.key.file)
    expect((await failureOf(viaAgent())).message).toMatch(/^Cannot log in.*too many refused keys/)
    expect(fleet.host(1).relay.connections).toBe(4)
  })

  test('retries dropped connections, but stops before the sixth', async () => {
    const { relay } = fleet.host(1)
    relay.admit = (nth) => (nth <= 2 ? 'drop' : 'pass')
    expect(await whoAnswers(await dial())).toBe('web1')
    relay.restore()
    relay.admit = () => 'drop'
    expect((await failureOf(dial())).message).toContain('it closed the connection before the login')
    expect(relay.connections).toBe(4)
  })

  // With no room to spare, as sshd still counts a login for a moment after it has accepted it.
  test('forty connections to one sshd stay under its MaxStartups', { tags: ['exhaustive'] }, async () => {
    await fleet.reset({ sshdConfig: 'MaxStartups 8', hostKeyTypes: ['ed25519'] })
    const connect = dialerFor(fleet)
    await Promise.all(Array.from({ length: 40 }, () => connect()))
    expect(fleet.host(1).relay.connections).toBe(40)
  })

  test('a link carries input, output, status and forwarded connections, across new session keys', async () => {
    await fleet.reset({ sshdConfig: 'RekeyLimit 1M\nPermitOpen 127.0.0.1:81 127.0.0.1:82' })
    await fleet.host(1).serve(81, (socket) => socket.end('hello'))
    const link = await dial()
    const channel = await link.exec('wc -c; echo oops >&2; exit 3')
    const output = Promise.all([text(channel.stderr), once(channel, 'data').then(String), channel.exited])
    await pipeline(Array(100).fill(Buffer.alloc(100_000)), channel)
    expect(await output).toEqual(['oops\n', '10000000\n', 3])
    expect(link.bytesSent()).toBeGreaterThan(10_000_000)
    expect(await text(await link.forward('127.0.0.1', 81))).toBe('hello')
    expect((await failureOf(link.forward('127.0.0.1', 82))).kind).toBe('refused')
    expect((await failureOf(link.forward('127.0.0.1', 83))).kind).toBe('prohibited')
  })

  tiered(test).each(['a reset', 'close()', 'the end of the command'])(
    'an endless upload is ended by %s',
    async (cause) => {
      const link = await dial()
      const channel = await link.exec(`echo started; head -c ${cause.endsWith('command') ? '1M' : '1T'} >/dev/null`)
      function* zeros() {
        for (;;) yield Buffer.alloc(65_536)
      }
      await once(channel, 'data')
      const upload = failureOf(pipeline(zeros, channel))
      if (cause === 'a reset') fleet.host(1).relay.resetConnections()
      if (cause === 'close()') link.close()
      expect((await upload).code).toBe('ERR_STREAM_PREMATURE_CLOSE')
      expect(await channel.exited).toBe(cause.endsWith('command') ? 0 : undefined)
      link.close()
      await link.closed
      expect((await failureOf(link.exec('true'))).message).toContain('connection was lost')
      expect((await failureOf(link.forward('127.0.0.1', 22))).kind).toBe('lost')
    },
  )

  test('cancelling ends a handshake that gets no answer, and those that wait their turn', {
    tags: ['exhaustive'],
  }, async () => {
    const { relay } = fleet.host(1)
    relay.admit = () => 'block'
    const cancel = new AbortController()
    const connect = dialerFor(fleet)
    const failures = Array.from({ length: 12 }, () => failureOf(connect(undefined, cancel.signal)))
    await until(() => relay.connections === 8)
    cancel.abort()
    for (const { message } of await Promise.all(failures)) expect(message).toContain('cancelled')
    await until(() => relay.open === 0)
    expect(relay.connections).toBe(8)
  })

  test('a proxy command that fails is quoted, without the address of a named host', {
    tags: ['exhaustive'],
  }, async () => {
    const { message } = await failureOf(dial({ proxyCommand: 'echo "no tunnel to %h" >&2; exit 7' }))
    expect(message).toContain('proxy-command ended with status 7: no tunnel to web1')
  })
})

describe('through a bastion', () => {
  const fleet = useFleet(3, BARE)

  async function behind(settings = {}) {
    const inputs = await fleet.behind(fleet.host(1))
    const bastion = endpointOf(fleet.host(1))
    const connect = dialerFor(fleet, { bastion, knownHosts: inputs['known-hosts'], ...settings })
    const inner = (n) => ({ ...endpointOf(fleet.host(n)), address: `127.77.0.${n}`, port: 2222 })
    return (numbers = [2, 3]) => numbers.map((n) => connect(inner(n)))
  }

  test('shares one connection, and opens another when it drops', async () => {
    const connectAll = await behind()
    const links = await Promise.all(connectAll([2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3]))
    expect(fleet.host(1).relay.connections).toBe(1)
    fleet.host(1).relay.resetConnections()
    await Promise.all(links.map((link) => link.closed))
    expect(await Promise.all(connectAll().map((link) => link.then(whoAnswers)))).toEqual(['web2', 'web3'])
    expect(fleet.host(1).relay.connections).toBe(2)
  })

  test('verifies the bastion and the host behind it', { tags: ['exhaustive'] }, async () => {
    const failures = (await behind({ knownHosts: fleet.host(2).knownHosts }))().map(failureOf)
    for (const { message } of await Promise.all(failures)) expect(message).toMatch(/^Bastion: The host key of web1/)
    await fleet.reset()
    const [inner] = (await behind({ knownHosts: fleet.host(1).knownHosts }))([2])
    expect((await failureOf(inner)).message).toMatch(/^The host key of web2 port 2222 is not in known-hosts/)
  })

  test('offers a refused key once, however many hosts wait', { tags: ['exhaustive'] }, async () => {
    const connectAll = await behind({ bastionKey: keyFrom(await makeKey()) })
    await Promise.all(connectAll().map(failureOf))
    expect((await failureOf(connectAll([2])[0])).message).toMatch(/^Bastion: Cannot log in to web1/)
    expect(fleet.host(1).relay.connections).toBe(1)
  })

  test('says when it cannot or will not reach a host', { tags: ['exhaustive'] }, async () => {
    await fleet.reset({ sshdConfig: 'PermitOpen 127.77.0.2:1 127.77.0.3:2222' })
    const connect = dialerFor(fleet, { bastion: endpointOf(fleet.host(1)) })
    const at = (n) => failureOf(connect({ ...endpointOf(fleet.host(n)), address: `127.77.0.${n}`, port: 2222 }))
    const [prohibited, refused] = await Promise.all([at(2), at(3)])
    expect(prohibited.message).toContain('web2 port 2222: the bastion does not allow forwarding')
    expect(refused.message).toContain('web3 port 2222: the bastion could not reach it (Connection refused)')
  })
})

test('a port where nothing listens, or something else, or something silent is named', {
  tags: ['exhaustive'],
}, async () => {
  const start = 'transport: Cannot connect to 127.0.0.1 port N:'
  const http = (socket) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n')
  const [refused, notSsh, silent] = await Promise.all([failureAtPort(), failureAtPort(http), silentPort])
  expect(refused).toContain(`${start} the connection was refused`)
  expect(notSsh).toContain(`${start} it closed the connection before the login. Check that sshd is on this port`)
  expect(silent).toContain(`${start} nothing answered`)
})
