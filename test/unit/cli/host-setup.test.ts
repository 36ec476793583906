import { expect, test } from 'vitest'
import { hostCommands } from '../../../src/cli/init/host-setup.ts'

const setUp = (roles, values) =>
  hostCommands({ user: 'deploy', path: '/srv/app', roles }, { nginx: true, ...values }, false).join('\n')

test('whoever runs start or workers is made to linger, on the hosts that run them', () => {
  const [start, workers] = [{ start: 'node .' }, { workers: { queue: 'bin/jobs' } }]
  expect(setUp([], start)).toMatch(/^loginctl enable-linger deploy\n.*include .*\/srv\/app\/nginx/m)
  expect(setUp(['worker'], { ...workers, 'run-as': 'app' })).toContain('loginctl enable-linger app')
  for (const text of [setUp([], {}), setUp(['worker'], start), setUp(['web'], workers)]) {
    expect(text).not.toContain('linger')
  }
})
