import { createPrivateKey } from 'node:crypto'
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { readCertificate } from '../../../src/nginx/certificate.ts'
import { readPrivateKey } from '../../../src/ssh/private-key.ts'
import { makeWorkspace, outputOf, run } from '../../fixture/index.ts'
import { issue } from '../nginx/authority.ts'

function commandIn(refuse) {
  try {
    refuse()
  } catch (error) {
    return error.message.split(': ').at(-1)
  }
  throw new Error('The key was accepted.')
}

// The last column answers what the command would ask at a terminal.
test.each([
  ['PuTTY 3', 'puttygen -q -t ed25519 --new-passphrase /dev/null -o FILE.ppk', 'FILE.ppk', undefined, ''],
  [
    'chacha20',
    'ssh-keygen -q -t ed25519 -a 1 -N secret -Z chacha20-poly1305@openssh.com -f FILE',
    'FILE',
    'secret',
    '-a 1 -P secret -N secret',
  ],
  ['Ed448', 'openssl genpkey -algorithm ed448 -out OLD', 'OLD', undefined, '-N "" -f FILE'],
])('the printed command turns a %s key into one that is read', async (_, make, file, passphrase, answers) => {
  const cwd = makeWorkspace()
  const sh = (script) => outputOf(run('sh', ['-c', script], { cwd }))
  const read = (name) => readPrivateKey('ssh-key', fs.readFileSync(`${cwd}/${name}`, 'utf8'), passphrase)
  await sh(make)
  await sh(`${commandIn(() => read(file))} ${answers}`)
  expect(await sh('ssh-keygen -lf FILE')).toContain(read('FILE').fingerprint)
})

test("the printed command removes a TLS key's passphrase", async () => {
  const { certificate, key, fingerprint } = await issue('a.test', { names: 'DNS:a.test' })
  const KEY = createPrivateKey(key).export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-128-cbc',
    passphrase: 'secret',
  })
  const read = (text) => readCertificate({ certificate, key: text, serverNames: [], now: new Date() })
  const script = `${commandIn(() => read(KEY))} -passin pass:secret`
  expect(read(await outputOf(run('sh', ['-c', script], { cwd: makeWorkspace({ KEY }) }))).fingerprint).toBe(fingerprint)
})
