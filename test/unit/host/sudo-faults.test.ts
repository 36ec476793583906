import { expect, test } from 'vitest'
import { sudoFault } from '../../../src/host/session/sudo-faults.ts'

test.each(['world writable', 'owned by uid 65534, should be 0'])('a file that is %s need not be named', (fault) => {
  const said = `sudo:  is ${fault}\nsudo: a password is required\n`
  expect(sudoFault(said, 'deploy')).toContain('chown -R root:root /etc/sudoers.d && chmod -R go-w /etc/sudoers.d')
})
