import { expect, test } from 'vitest'
import { readSudoRules } from '../../../src/host/services/sudo-rules.ts'

const listing = (rules, defaults = 'env_reset') =>
  `Matching Defaults entries for deploy on web1:\n    ${defaults}\n\nUser deploy may run the following commands on web1:\n    ${rules.join('\n    ')}`
const RELOAD = '/usr/sbin/nginx -s reload'

test.each([
  [false, '(ALL : ALL) ALL', `(root) NOPASSWD: /usr/sbin/nginx -t, ${RELOAD}`],
  [true, `(root) NOPASSWD: ${RELOAD}`, '(ALL : ALL) ALL'],
  [true, `(root) NOPASSWD: /usr/sbin/nginx -t, PASSWD: ${RELOAD}`],
  [true, '(ALL) ALL', `(www-data) NOPASSWD: ${RELOAD}`],
  [true, '(ALL) ALL', '(ALL, !root) NOPASSWD: ALL'],
  [true, '(ALL) ALL', '(root) NOPASSWD: /usr/sbin/nginx ""'],
  [false, '(ALL) ALL', '(root) SETENV: NOPASSWD: /usr/sbin/nginx -t, /usr/sbin/nginx -s\n        reload'],
  [false, '(ALL) ALL', '(root) CWD=* NOPASSWD: /sbin/nginx'],
  [false, '(ALL) ALL', '(root) NOPASSWD: /usr/sbin/nginx -s *'],
  [false, '(ALL) ALL', '(root) NOPASSWD: /usr/sbin/'],
  [false, '(ALL) NOPASSWD: ALL', '(root) /usr/bin/*'],
  [undefined, '(root) /usr/bin/id'],
])('a password for the reload is %s after %j, %j', (wanted, ...rules) => {
  expect(readSudoRules(listing(rules)).wantsPassword(RELOAD)).toBe(wanted)
})

test.each(['!authenticate', 'exempt_group=admins'])('with %s, the rules do not tell', (option) => {
  expect(readSudoRules(listing(['(ALL) ALL'], option)).wantsPassword(RELOAD)).toBeUndefined()
})

test('reads secure_path', () => {
  expect(readSudoRules(listing([], 'secure_path=/sbin\\:/bin, use_pty')).securePath).toEqual(['/sbin', '/bin'])
})
