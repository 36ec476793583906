import { createHash, createHmac } from 'node:crypto'
import fs from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../../../src/input-error.ts'
import { hostKeyOf } from '../../../src/ssh/host-key.ts'
import { parseKnownHosts } from '../../../src/ssh/known-hosts.ts'
import { makeKey, outputOf, run, tempDir } from '../../fixture/index.ts'

const pairs = await Promise.all(['ed25519', 'ed25519', 'ecdsa', 'rsa'].map((type) => makeKey(type)))
const [A, B, ECDSA, RSA] = pairs.map((pair) => pair.publicKey)
const keyOf = (publicKey) => hostKeyOf(Buffer.from(publicKey.split(' ')[1], 'base64'))
const judge = (text, key, address = 'web', port = 22) => parseKnownHosts(text).pinsFor(address, port).judge(keyOf(key))
const { fingerprint } = keyOf(A)

function hashed(name) {
  const salt = createHash('sha1').update(`salt of ${name}`).digest()
  return `|1|${salt.toString('base64')}|${createHmac('sha1', salt).update(name).digest('base64')}`
}

test.each([
  ['a plain line', `web ${A}`, 'trusted'],
  ['aliases', `10.0.0.1,WEB,www ${A} a comment`, 'trusted'],
  ['a hashed name', `${hashed('web')} ${A}`, 'trusted'],
  ['wildcards', `w?* ${A}`, 'trusted'],
  ['a negation', `*,!web ${A}`, 'unknown'],
  ['keyscan comments and CRLF', `# web:22 SSH-2.0-OpenSSH_9.2\r\n\r\nweb ${A}\r\n`, 'trusted'],
  ['a byte-order mark, tabs and indentation', `\ufeff  web\t${A}`, 'trusted'],
  ['quotes and literal \\n', `"db ${B}\\nweb ${A}\\n"`, 'trusted'],
  ['a line that cannot be read, before a good one', `web ssh-ed25519 AAAA\nweb ${A}`, 'trusted'],
  ['an old and a new key', `web ${B}\nweb ${A}`, 'trusted'],
  ['another key', `web ${B}`, 'changed'],
  ['only a key of another type', `web ${RSA}`, 'changed'],
  ['the key of another host', `web2 ${A}`, 'unknown'],
  ['the key of another port', `[web]:2222 ${A}`, 'unknown'],
  ['a revocation after the entry', `web ${A}\n@revoked * ${A}`, 'revoked'],
  ['a revocation for other hosts', `web ${A}\n@revoked db* ${A}`, 'trusted'],
  ['a revoked fingerprint', `web ${A}\n@revoked ${fingerprint}`, 'revoked'],
  ['an authority', `@cert-authority * ${A}`, 'unknown'],
  ['a fingerprint', fingerprint, 'trusted'],
  ['fingerprints by comma, with padding', `${keyOf(B).fingerprint}=, ${fingerprint}=`, 'trusted'],
  ['a fingerprint after the name', `web ${fingerprint}`, 'trusted'],
  ['a fingerprint after another name', `db ${fingerprint}`, 'unknown'],
  ['a fingerprint in a comment', `${keyOf(B).fingerprint} # was ${fingerprint}`, 'unknown'],
  ['accept-any', ' accept-any\n', 'trusted'],
  ['accept-any among keys', `accept-any\nweb ${B}`, 'changed'],
])('%s', (_, text, verdict) => {
  expect(judge(text, A)).toBe(verdict)
})

test('takes what ssh-keygen -l prints', async () => {
  const printed = await outputOf(run('ssh-keygen', ['-l', '-f', `${pairs[3].file}.pub`]))
  expect([judge(printed, RSA), judge(printed, A)]).toEqual(['trusted', 'unknown'])
})

test('a host on another port is looked up with the port, and without it only if that finds nothing', () => {
  expect(judge(`[::1]:2203 ${A}`, A, '::1', 2203)).toBe('trusted')
  expect(judge(`${hashed('[web]:2203')} ${A}`, A, 'Web', 2203)).toBe('trusted')
  expect(judge(`web ${A}`, A, 'web', 2203)).toBe('trusted')
  expect(judge(`web ${B}`, A, 'web', 2203)).toBe('unknown')
  expect(judge(`web ${A}\n[web]:2203 ${B}`, A, 'web', 2203)).toBe('changed')
})

test('pinned types come first, unless their key is revoked', () => {
  const first = (text) => parseKnownHosts(text).pinsFor('web', 22).types[0]
  expect(first(`web ${RSA}\ndb ${A}`)).toBe('ssh-rsa')
  expect(first(`web ${RSA}\nweb ${ECDSA}`)).toBe('ecdsa-sha2-nistp256')
  expect(first(`web ${A}\n@revoked * ${A}\nweb ${RSA}`)).toBe('ssh-rsa')
})

test.each([
  ['nothing', '# web:22 SSH-2.0-OpenSSH_9.2\n', 'holds no host key'],
  ['a bare public key', `\n${A}`, 'line 2 has a key but no host name'],
  ['a cut key', `web ${A.slice(0, -8)}`, 'line 1 is cut short'],
  ['a cut fingerprint', fingerprint.slice(0, -1), 'line 1 is cut short'],
  ['a damaged revocation', `web ${A}\n@revoked * ${A.slice(0, -8)}`, 'line 2 is cut short'],
  ['MD5', 'MD5:16:27:ac:a5:76:28:2d:36:63:1b:56:4d:eb:df:a6:48', 'MD5 fingerprint'],
  ['a private key', pairs[0].privateKey, 'belongs in ssh-key'],
  ['a file name', '~/.ssh/known_hosts', 'name of a file'],
])('refuses %s', (_, text, message) => {
  expect(() => parseKnownHosts(text)).toThrow(message)
})

test('a pattern of many stars is matched without stalling', () => {
  expect(judge(`${'*a'.repeat(100)}b ${A}`, A, 'a'.repeat(250))).toBe('unknown')
})

test('finds the same entries as ssh-keygen -F', async () => {
  const file = `${tempDir()}/known_hosts`
  const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 3 })
  const withPort = (names) => fc.tuple(names, fc.constantFrom(22, 22, 2201))
  const filed = ([name, port]) => (port === 22 ? name : `[${name}]:${port}`)
  const pattern = fc.tuple(fc.constantFrom('', '', '', '!'), withPort(word('aAb.*?')).map(filed))
  const patterns = fc.array(pattern, { minLength: 1, maxLength: 3 }).map((all) => all.map((p) => p.join('')).join(','))
  const line = fc.tuple(
    fc.constantFrom('', '', '', '', ' ', '# ', '@revoked ', '@cert-authority '),
    fc.oneof(patterns, patterns, withPort(word('ab')).map(filed).map(hashed)),
    fc.constantFrom(' ', '\t', '  '),
    fc.constantFrom(A, B, ECDSA, RSA),
    fc.constantFrom('\n', '\r\n', ' a comment\n', '\n\n'),
  )
  const seen = new Set()

  async function agrees(lines, [address, port]) {
    const text = `elsewhere ${A}\n${lines.flat().join('')}`
    fs.writeFileSync(file, text)
    const find = async (name) => {
      const { stdout } = await run('ssh-keygen', ['-q', '-F', name, '-f', file])
      return stdout.split('\n').map((found) => found.trim())
    }
    const isPin = (found) => /^[^@#]/.test(found)
    const exact = await find(filed([address, port]))
    const found = exact.some(isPin) || port === 22 ? exact : [...exact, ...(await find(address))]
    for (const key of [A, B, ECDSA, RSA]) {
      const own = found.filter((entry) => entry.includes(key))
      let verdict = exact.some(isPin) ? 'changed' : 'unknown'
      if (own.some(isPin)) verdict = 'trusted'
      if (own.some((entry) => entry.startsWith('@revoked'))) verdict = 'revoked'
      expect(judge(text, key, address, port)).toBe(verdict)
      seen.add(verdict)
    }
  }

  const property = fc.asyncProperty(fc.array(line, { maxLength: 10 }), withPort(word('ab')), agrees)
  await fc.assert(property, { seed: 5, numRuns: 250 })
  expect(seen.size).toBe(4)
})

test('no text makes it crash, or trust a key that the text does not hold', () => {
  const piece = fc.oneof(fc.constantFrom(A, fingerprint, '@revoked', '*', ' ', '\n', '|1|', 'web', '"'), fc.string())
  const trustsNothingElse = (pieces) => {
    let verdict = 'refused'
    try {
      verdict = judge(pieces.join(''), B)
    } catch (error) {
      expect(error).toBeInstanceOf(InputError)
    }
    expect(verdict).not.toBe('trusted')
  }
  fc.assert(fc.property(fc.array(piece), trustsNothingElse), { seed: 5, numRuns: 2000 })
})
