import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseBastion, parseHosts } from '../../../src/settings/parse/hosts.ts'

const brief = (text) => parseHosts(text).map(({ user, address, port }) => `${user ?? ''}@${address} ${port}`)

describe('host lists', () => {
  test.each([
    ['a:2201, deploy@b,', ['@a 2201', 'deploy@b 22']],
    ['\r\n# front\r\n- a # first, of two\r\n\r\n  - b\r\n', ['@a 22', '@b 22']],
    ['[::1]:2203, u@[fe80::1], 2001:DB8::7', ['@::1 2203', 'u@fe80::1 22', '@2001:db8::7 22']],
    ['ssh://u@h, ssh://u@h2:2222/', ['u@h 22', 'u@h2 2222']],
    ['# from terraform\n["a", "u@b:23"]\n', ['@a 22', 'u@b 23']],
    [`"a", 'u@b name=x'`, ['@a 22', 'u@b 22']],
    ['me@corp.example@Web.Example.COM', ['me@corp.example@web.example.com 22']],
    ['web1 role=web, db1 role=db', ['@web1 22', '@db1 22']],
  ])('reads %j', (text, hosts) => expect(brief(text)).toEqual(hosts))

  test('reads name, roles and a quoted path', () => {
    expect(parseHosts('h name=web1 role=web role=DB role=web path="/srv/my app, #1/"')).toEqual([
      { address: 'h', port: 22, name: 'web1', roles: ['web', 'db'], path: '/srv/my app, #1' },
    ])
  })

  test.each([
    ['# none\n,\n', 'the list is empty'],
    ['[]', 'the list is empty'],
    ['a b', 'Separate hosts with commas or lines'],
    ['a;b', 'Separate hosts with commas or line breaks'],
    ['a:0', '"0" is not a port'],
    ['a:65536', '"65536" is not a port'],
    ['10.0.0.256', 'not a host name or an IP address'],
    ['010.0.0.1', 'not a host name or an IP address'],
    ['-oProxyCommand=x', 'not a host name or an IP address'],
    ['$(id)@a', 'not a user name'],
    ['https://a', 'this is a URL'],
    ['u@a:/var/www', 'path=/var/www/app'],
    ['a port=22', 'port= is not known'],
    ['a, name=b', 'the address must come first'],
    ['a role=web,db', '"db" after "role=...," could be a role or a host'],
    ['a path="/srv', 'is never closed'],
    ['a\u200b', '"a\\u200b"'],
    ['["a",]', 'no comma at the end'],
    ["['a', 'b']", 'double quotes'],
    ['[a, b]', 'double quotes'],
    ['[{"host":"a"}]', 'JSON array of strings'],
    ['```\na\n```', 'Markdown fence'],
  ])('refuses %j', (text, message) => expect(() => parseHosts(text)).toThrow(message))

  test('lists every bad host, without a password or the address of a named one', () => {
    expect(() => parseHosts('10.9.8.7:x name=web1\nok\nroot:hunter2@b')).toThrow(
      /^host 1 \("name=web1"\): "x" is not a port.*\nhost 3 \("root:\*\*\*@b"\): a password does not belong here/,
    )
  })

  test('a bastion is one plain host', () => {
    expect(parseBastion('jump@gate:2200')).toMatchObject({ user: 'jump', address: 'gate', port: 2200 })
    expect(() => parseBastion('a,b')).toThrow('proxy-command')
  })

  const label = fc.stringMatching(/^[a-z][a-z0-9-]{0,8}$/)
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined })
  const host = fc.record({
    address: fc.oneof(fc.domain(), fc.ipV4(), fc.ipV6()),
    port: fc.oneof(fc.constant(22), fc.integer({ min: 1, max: 65535 })),
    user: optional(label),
    name: optional(label),
    roles: fc.uniqueArray(label, { maxLength: 3 }),
    path: optional(fc.stringMatching(/^\/[a-z][a-z ,#$']{0,8}$/)),
  })
  const write = ({ address, port, user, name, roles, path }) =>
    [
      `${user ? `${user}@` : ''}${address.includes(':') ? `[${address}]` : address}${port === 22 ? '' : `:${port}`}`,
      ...roles.map((role) => `role=${role}`),
      ...(name ? [`name=${name}`] : []),
      ...(path ? [`path="${path}"`] : []),
    ].join(' ')
  const layout = fc.constantFrom(
    (lines) => lines.join('\n'),
    (lines) => lines.join(','),
    (lines) => `${lines.join(' ,\r\n')},`,
    (lines) => lines.map((line) => `  - ${line} # it's a, b\n\n`).join(''),
    (lines) => JSON.stringify(lines, null, 2),
  )

  test('any fleet reads back the same from every layout', () => {
    const property = fc.property(fc.array(host, { minLength: 1 }), layout, (hosts, lay) => {
      expect(parseHosts(lay(hosts.map(write)))).toEqual(hosts)
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})
