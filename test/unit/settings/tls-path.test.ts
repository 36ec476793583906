import { expect, test } from 'vitest'
import { parseTlsPath } from '../../../src/settings/parse/tls-path.ts'

test.each(['/etc/tls/a.example', '/etc/tls/a.example/', '//etc/./tls//a.example'])('reads %j', (text) => {
  expect(parseTlsPath(text)).toBe('/etc/tls/a.example')
})

test.each([
  ['example.com', 'must start with /'],
  ['~/tls', 'must start with /'],
  ['/etc/tls/$host', 'Use no "$"'],
  ['/etc/tls/fullchain.pem', 'privkey.pem: "/etc/tls"'],
  ['/etc/tls/privkey.pem;', 'privkey.pem: "/etc/tls"'],
  ['-----BEGIN PRIVATE KEY-----\nsecret', /^(?!.*secret).*tls-key/s],
])('refuses %j', (text, message) => expect(() => parseTlsPath(text)).toThrow(message))
