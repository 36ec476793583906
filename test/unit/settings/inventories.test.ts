import { expect, test } from 'vitest'
import { parseHosts } from '../../../src/settings/parse/hosts.ts'

const PASTED = [
  ['Ansible', '[web]\nweb1.example.com\nweb2.example.com\n\n[db]\ndb1.example.com'],
  ['Ansible', 'mail.example.com\r\n[db] # the primary first\r\ndb1\r\n'],
  ['Ansible', '[web:children]\neast\nwest'],
  ['Ansible', '[all:vars]\nansible_user=deploy'],
  ['Ansible', 'web1 ansible_host=10.0.0.1 ansible_port=2222 ansible_password=hunter2'],
  ['Ansible', 'all:\n  children:\n    web:\n      hosts:\n        web1.example.com:'],
  ['Capistrano', 'server "web1.example.com", user: "deploy", roles: %w{app db web}, password: "hunter2"'],
  ['Capistrano', 'role :web, %w{deploy@web1 deploy@web2}'],
  ['Deployer', "host('web1.example.com')\n    ->set('remote_user', 'deploy');"],
  ['Deployer', 'hosts:\n  web1.example.com:\n    remote_user: deploy'],
  ['Kamal', 'servers:\n  web:\n    - 10.0.0.1\n  job:\n    hosts:\n      - 10.0.0.2\n    cmd: bin/jobs'],
  ['Kamal', '- 10.0.0.1\n- 10.0.0.2: experiments'],
  ['OpenSSH', 'Host web1 web2\n  HostName 10.0.0.1\n  User deploy\n  Port 2222'],
  ['OpenSSH', 'host=web1\nhostname=10.0.0.1'],
  ['/etc/hosts', '127.0.0.1\tlocalhost\n10.0.0.1 web1.example.com web1 # front'],
  ['/etc/hosts', '2001:db8::1 web1'],
  ...['web[01:03].example.com', 'web[a:c]', 'web[1-3]', 'web[1,3]', 'web{1..3}', 'web{1,2}', 'web*', '*.example.com']
    .concat(['10.0.0.0/29', '10.0.0.[1:5]', '10.0.0.1-5', '10.0.0.1-10.0.0.5', '10.0.1-3.5', '10.0.0.x', 'web1..web3'])
    .map((range) => ['range', `ok.example.com\ndeploy@${range}`]),
  ...['10.0.0.1\nNone', '["10.0.0.1", "null"]', '0.0.0.0'].map((list) => ['has no address', list]),
  ['Separate hosts', '  hosts (2):\n    web1\n    web2'],
]

function refusalOf(text) {
  try {
    return `accepted as ${JSON.stringify(parseHosts(text))}`
  } catch (error) {
    return error.message
  }
}

test.each(PASTED)('refuses, naming %s: %j', (name, text) => {
  const refusal = refusalOf(text)
  expect(refusal).toContain(name)
  expect(refusal).not.toMatch(/^accepted|hunter2/)
})

test('each line that a refusal gives as an example is read', () => {
  const examples = new Set(
    PASTED.flatMap(([, text]) => /like (\S*[@\d].*), one a line/.exec(refusalOf(text).split('read.')[1])?.[1] ?? []),
  )
  expect(examples.size).toBe(6)
  for (const example of examples) expect(parseHosts(example), example).toHaveLength(1)
})

test.each([
  '[web1]',
  '[web1]:2201\n[10.0.0.1]\n[fe80::1]',
  'ip-10-0-0-1\n10-0-0-1.example.com\n10.0.0.1-a.example.com',
  'host name=web1\nserver role=db',
  'a path=/srv/*',
])('still reads %j', (text) => expect(parseHosts(text)).toHaveLength(text.split('\n').length))
