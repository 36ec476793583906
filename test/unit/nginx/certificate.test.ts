import { createPrivateKey } from 'node:crypto'
import { expect, test } from 'vitest'
import { InputError } from '../../../src/input-error.ts'
import { readCertificate } from '../../../src/nginx/certificate.ts'
import { issue } from './authority.ts'

const DAY = 86_400_000
const root = await issue('Root', { days: 60 })
const middle = await issue('Middle', { issuer: root, days: 200 })
const leaf = await issue('example.com', { issuer: middle, names: 'DNS:example.com,DNS:*.example.com,IP:192.0.2.1' })
const other = await issue('other.test', { names: 'DNS:other.test,DNS:www.other.test', rsa: true })
const chain = leaf.certificate + middle.certificate

const read = (changes = {}) =>
  readCertificate({ certificate: chain, key: leaf.key, serverNames: ['example.com'], now: new Date(), ...changes })

test.each([
  [leaf, middle, root],
  [root, middle, leaf],
  [middle, leaf, root, leaf, middle],
])('puts the chain in order, then the key (%#)', (...order) => {
  expect(read({ certificate: order.map(({ certificate }) => certificate).join('') })).toEqual({
    pem: chain + root.certificate + leaf.key,
    fingerprint: leaf.fingerprint,
    names: ['example.com', '*.example.com'],
    warnings: [],
  })
})

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['indentation and quotes', (text) => `"${text.replace(/^/gm, '    ').trim()}"`],
  ['spaces for newlines', (text) => text.replaceAll('\n', ' ')],
  ['a literal \\n', (text) => text.replaceAll('\n', '\\n')],
  ['base64', (text) => Buffer.from(text).toString('base64')],
  ['notes between the blocks', (text) => text.replaceAll('-----BEGIN', 'Bag Attributes\n-----BEGIN')],
  ['both in one file', () => leaf.key + chain],
])('reads a pair pasted with %s', (_, paste) => {
  expect(read({ certificate: paste(chain), key: paste(leaf.key) }).pem).toBe(chain + leaf.key)
})

test('reads the older RSA and EC key formats', () => {
  const as = (key, type) => createPrivateKey(key).export({ type, format: 'pem' })
  expect(read({ key: as(leaf.key, 'sec1') }).fingerprint).toBe(leaf.fingerprint)
  const rsa = read({ certificate: other.certificate, key: as(other.key, 'pkcs1'), serverNames: [] })
  expect(rsa.fingerprint).toBe(other.fingerprint)
})

test('leaves out a stranger and an expired root, and says so', () => {
  const result = read({ certificate: other.certificate + root.certificate + chain, now: Date.now() + 70 * DAY })
  expect(result.pem).toBe(chain + leaf.key)
  expect(result.warnings).toEqual([expect.stringContaining('"other.test"'), expect.stringContaining('"Root"')])
})

test.each(['EXAMPLE.com', 'www.example.com', '*.example.com', '.example.com', '192.0.2.1', '_'])(
  'covers %s',
  (name) => {
    expect(read({ serverNames: [name] }).fingerprint).toBe(leaf.fingerprint)
  },
)

test.each(['a.b.example.com', '*.www.example.com', 'example.org', '192.0.2.2'])('does not cover %s', (name) => {
  expect(() => read({ serverNames: ['example.com', name] })).toThrow(`does not cover ${name}, only example.com, *.`)
})

test('a wildcard name needs a wildcard certificate', () => {
  expect(() => read({ ...other, serverNames: ['.other.test'] })).toThrow('does not cover .other.test')
})

test('warns under 14 days', () => {
  expect(read({ now: Date.now() + 75.5 * DAY }).warnings).toEqual([])
  expect(read({ now: Date.now() + 76.5 * DAY }).warnings).toEqual([expect.stringContaining('expires in 13 days')])
})

const locked = (type) =>
  createPrivateKey(leaf.key).export({ type, format: 'pem', cipher: 'aes-128-cbc', passphrase: 'secret' })

test.each([
  [{ key: other.key }, 'tls-key does not match'],
  [{ now: Date.now() + 91 * DAY }, '"example.com" expired on'],
  [{ now: Date.now() - DAY }, 'is not valid before'],
  [{ key: locked('pkcs8') }, 'has a passphrase'],
  [{ key: locked('sec1') }, 'has a passphrase'],
  [{ certificate: leaf.key, key: chain }, /certificate holds .* PRIVATE KEY.*\ntls-key holds .* CERTIFICATE/],
  [{ certificate: '/etc/ssl/site.pem' }, 'no complete PEM block'],
  [{ certificate: chain.slice(0, -60) }, 'cut short'],
  [{ certificate: chain.replace(/\n.*\n/, '\n') }, 'tls-certificate is damaged'],
  [{ key: leaf.key.replace(/\n.*\n/, '\n') }, 'tls-key is damaged'],
])('refuses a bad pair (%#)', (changes, message) => {
  expect(() => read(changes)).toThrow(InputError)
  expect(() => read(changes)).toThrow(message)
})

test('refuses an expired intermediate', async () => {
  const brief = await issue('Brief', { issuer: root, days: 1 })
  const { certificate, key } = await issue('example.com', { issuer: brief, names: 'DNS:example.com' })
  const pair = { certificate: certificate + brief.certificate, key }
  expect(() => read({ ...pair, now: Date.now() + 2 * DAY })).toThrow('"Brief" expired')
})
