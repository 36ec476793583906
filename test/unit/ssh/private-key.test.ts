import { createPrivateKey, createPublicKey, generateKeyPairSync, verify } from 'node:crypto'
import fs from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { InputError } from '../../../src/input-error.ts'
import { readPrivateKey, secretForms } from '../../../src/ssh/private-key.ts'
import { makeKey, makeWorkspace, outputOf, run } from '../../fixture/index.ts'

const PASSPHRASE = 'correct horse'
const LOCKED = ['-N', PASSPHRASE, '-a', '1']
const base64 = (text) => Buffer.from(text).toString('base64')
const publicPart = (key) => `${key.parsed.type} ${key.parsed.getPublicSSH().toString('base64')}`

const PASTED = {
  'as it is': (key) => key,
  CRLF: (key) => key.replaceAll('\n', '\r\n'),
  'lone CR': (key) => key.replaceAll('\n', '\r'),
  indented: (key) => key.replace(/^/gm, '    '),
  'double quotes': (key) => `"${key}"`,
  'single quotes': (key) => `'${key.trim()}'`,
  'no final newline': (key) => key.trim(),
  'spaces for newlines': (key) => key.replaceAll('\n', ' '),
  'no newlines at all': (key) => key.replaceAll('\n', ''),
  'literal \\n': (key) => key.replaceAll('\n', '\\n'),
  'JSON with CRLF': (key) => JSON.stringify(key.replaceAll('\n', '\r\n')),
  'blank lines between': (key) => key.replaceAll('\n', ' \n\n'),
  'a byte-order mark': (key) => `\ufeff${key}`,
  'text around it': (key) => `Bag Attributes\n  friendlyName: deploy\n${key}$ exit`,
  base64,
  'wrapped base64 of CRLF': (key) => base64(key.replaceAll('\n', '\r\n')).replace(/.{76}/g, '$&\n'),
  'base64 of UTF-16': (key) => Buffer.from(`\ufeff${key}`, 'utf16le').toString('base64'),
}

async function putty(key, flags) {
  const folder = makeWorkspace({ passphrase: PASSPHRASE })
  await outputOf(run('puttygen', [key.file, '-o', 'key.ppk', ...flags], { cwd: folder }))
  return fs.readFileSync(`${folder}/key.ppk`, 'utf8')
}

const KINDS = [
  ['OpenSSH Ed25519', 'ed25519', []],
  ['OpenSSH RSA', 'rsa', []],
  ['OpenSSH ECDSA', 'ecdsa', ['-b', '521']],
  ['PEM RSA', 'rsa', ['-m', 'PEM']],
  ['PEM EC', 'ecdsa', ['-m', 'PEM']],
  ['PKCS#8 RSA', 'rsa', ['-m', 'PKCS8']],
  ['PKCS#8 EC', 'ecdsa', ['-m', 'PKCS8', '-b', '384']],
  ['encrypted OpenSSH', 'ed25519', LOCKED],
  ['OpenSSH encrypted with GCM', 'ed25519', [...LOCKED, '-Z', 'aes256-gcm@openssh.com']],
  ['encrypted PEM', 'rsa', [...LOCKED, '-m', 'PEM']],
  ['encrypted PKCS#8', 'ecdsa', [...LOCKED, '-m', 'PKCS8']],
]
const isEncrypted = ([kind]) => kind.includes('encrypted')
const KEYS = await Promise.all(KINDS.map(async ([kind, type, flags]) => [kind, await makeKey(type, flags)]))

describe.each(KEYS)('%s', (_, key) => {
  test('is the same key however it was pasted', () => {
    for (const [form, paste] of Object.entries(PASTED)) {
      expect(publicPart(readPrivateKey('ssh-key', paste(key.privateKey), PASSPHRASE)), form).toBe(key.publicKey)
    }
  })

  test('has every line of the original masked however it was pasted', () => {
    const lines = key.privateKey.split('\n').filter((line) => /^[\w+/=]{16,}$/.test(line))
    for (const [form, paste] of Object.entries(PASTED)) {
      const wanted = [...lines, paste(key.privateKey).trim()]
      expect(secretForms(paste(key.privateKey)), form).toEqual(expect.arrayContaining(wanted))
    }
  })
})

test.each(KEYS.filter(isEncrypted))('%s: tells a missing passphrase from a wrong one', (_, key) => {
  expect(() => readPrivateKey('ssh-key', key.privateKey)).toThrow('protected by a passphrase. Set ssh-passphrase')
  expect(() => readPrivateKey('ssh-key', key.privateKey, 'wrong')).toThrow(/passphrase is wrong.*ssh-keygen -y/)
  expect(publicPart(readPrivateKey('ssh-key', key.privateKey, `${PASSPHRASE}\n`))).toBe(key.publicKey)
})

test.each(KEYS.filter((key) => !isEncrypted(key)))('%s: is refused with a line or its end missing', (_, key) => {
  const lines = key.privateKey.split('\n')
  for (const cut of [lines.toSpliced(2, 1), lines.slice(0, 3)]) {
    expect(() => readPrivateKey('ssh-key', cut.join('\n'))).toThrow('cut short or damaged')
  }
})

test('a PKCS#8 Ed25519 key signs as itself, also when it starts with zero bytes', () => {
  const seeds = fc.uint8Array({ minLength: 32, maxLength: 32 })
  const signsAsItself = (seed) => {
    const der = Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), seed])
    const key = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' })
    const { parsed } = readPrivateKey('ssh-key', key.export({ format: 'pem', type: 'pkcs8' }))
    const point = Buffer.from(key.export({ format: 'jwk' }).x, 'base64url')
    expect(verify(null, der, createPublicKey(key), parsed.sign(der))).toBe(true)
    expect(parsed.getPublicSSH().subarray(-32)).toEqual(point)
  }
  fc.assert(fc.property(seeds, signsAsItself), { seed: 5, numRuns: 300, examples: [[new Uint8Array(32)]] })
})

test('reads a PuTTY 2 RSA key, and names the command that converts the others', async () => {
  const [rsa, ed25519] = await Promise.all([makeKey('rsa'), makeKey()])
  const version2 = ['--ppk-param', 'version=2']
  const locked = await putty(rsa, [...version2, '--new-passphrase', 'passphrase', '-P'])
  expect(publicPart(readPrivateKey('ssh-key', await putty(rsa, version2)))).toBe(rsa.publicKey)
  expect(publicPart(readPrivateKey('ssh-key', PASTED.CRLF(locked), PASSPHRASE))).toBe(rsa.publicKey)
  expect(() => readPrivateKey('ssh-key', locked, 'wrong')).toThrow('passphrase is wrong')
  for (const text of [await putty(rsa, []), await putty(ed25519, version2)]) {
    expect(() => readPrivateKey('ssh-key', text)).toThrow(/PuTTY key.*puttygen FILE.ppk -O private-openssh/)
  }
})

test('says what it was given instead of a usable key', async () => {
  const key = await makeKey('rsa')
  const exported = (format) => outputOf(run('ssh-keygen', ['-e', '-m', format, '-f', key.file]))
  const chacha = await makeKey('ed25519', [...LOCKED, '-Z', 'chacha20-poly1305@openssh.com'])
  for (const [text, message] of [
    [`${key.publicKey} me@laptop`, /^bastion-key is a public key.*without ".pub"/],
    [base64(key.publicKey), 'is a public key'],
    [await exported('RFC4716'), 'is a public key'],
    [await exported('PKCS8'), 'is a public key'],
    ['~/.ssh/id_ed25519', 'name of a file'],
    ['deploy.pem', 'name of a file'],
    ['deploy.key', 'gh secret set LOCKSTEP_BASTION_KEY <'],
    ['hunter2', 'is not a private key'],
    [chacha.privateKey, 'ssh-keygen -p -Z aes256-ctr'],
    [generateKeyPairSync('ed448').privateKey.export({ format: 'pem', type: 'pkcs8' }), 'type that is not supported'],
  ]) {
    expect(() => readPrivateKey('bastion-key', text, PASSPHRASE)).toThrow(message)
  }
})

test('a damaged key is read or refused as bad input, and is never quoted', async () => {
  const keys = await Promise.all([makeKey(), makeKey('ecdsa', ['-m', 'PEM']), makeKey('rsa')])
  const damaged = fc
    .tuple(fc.constantFrom(...keys), fc.nat(600), fc.nat(40), fc.string({ maxLength: 8 }))
    .map(([{ privateKey }, at, lost, added]) => privateKey.slice(0, at) + added + privateKey.slice(at + lost))
  const isReadOrRefused = (text) => {
    expect(secretForms(text)).not.toContain('')
    try {
      readPrivateKey('ssh-key', text)
    } catch (error) {
      expect(error).toBeInstanceOf(InputError)
      expect(error.message).not.toMatch(/[\w+/]{20}/)
    }
  }
  fc.assert(fc.property(fc.oneof(damaged, fc.string({ unit: 'binary' })), isReadOrRefused), { seed: 5, numRuns: 1000 })
})
