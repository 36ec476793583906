import { InputError } from '../../../src/input-error.ts'
import { loadSettings } from '../../../src/settings/load.ts'
import { makeWorkspace } from '../../fixture/workspace.ts'

/** The least that a deploy needs. */
export const ENOUGH = {
  hosts: 'deploy@web1',
  path: '/srv/app',
  source: 'dist',
  'ssh-password': 'correct horse',
  'known-hosts': `SHA256:${'A'.repeat(43)}`,
  'health-url': 'http://example.com/',
}

export function load(given, { command = 'deploy', files = {}, env = {}, frontEnd = 'action' } = {}) {
  const cwd = makeWorkspace({ 'dist/index.html': 'v1', ...files })
  return { cwd, ...loadSettings({ command, given, cwd, env: { HOME: cwd, ...env }, frontEnd }) }
}

export function problemsOf(given, options = {}) {
  try {
    load(given, options)
    return []
  } catch (error) {
    if (error instanceof InputError) return error.problems
    throw error
  }
}
