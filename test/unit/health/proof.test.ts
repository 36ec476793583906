import { expect, test } from 'vitest'
import { createHealthChecks } from '../../../src/health/host-checks.ts'
import { UrlCheck } from '../../../src/health/url-check.ts'

const [RELEASE, COMMIT, OTHER] = ['20260202000000', 'abcdef12'.repeat(5), '12345678'.repeat(5)]
const { signal } = new AbortController()

const targetOf = (revision, replacedRevision) => ({
  spec: { roles: [] },
  shell: {},
  variables: { LOCKSTEP_RELEASE: RELEASE, LOCKSTEP_REVISION: revision, LOCKSTEP_ROLES: '' },
  replacedRevision,
  locate: () => 'neither',
  runCommand: async () => ({ status: 0, output: '' }),
})

function fetchPage(text, target) {
  const body = Buffer.from(`${RELEASE} at ${target.variables.LOCKSTEP_REVISION}`)
  const route = { fetch: async () => ({ status: 200, headers: [], body }) }
  return new UrlCheck({ url: new URL('http://localhost/'), expect: text }, target, route).run(signal)
}

const verdict = (result, why = '') => ({ result, detail: expect.stringContaining(why) })

test.each([
  ['$LOCKSTEP_REVISION', COMMIT, OTHER, 'proven', ''],
  ['$LOCKSTEP_REVISION', COMMIT, undefined, 'proven', ''],
  ['$LOCKSTEP_REVISION', COMMIT, COMMIT, 'unproven', 'same revision'],
  ['$LOCKSTEP_REVISION', COMMIT, COMMIT.slice(0, 7), 'unproven', 'same revision'],
  ['$LOCKSTEP_REVISION', 'v2', 'v2', 'unproven', 'same revision'],
  ['$LOCKSTEP_REVISION', '', OTHER, 'unproven', '$LOCKSTEP_REVISION'],
  ['at $LOCKSTEP_REVISION', '', OTHER, 'unproven', 'is empty'],
  ['$LOCKSTEP_RELEASE', COMMIT, COMMIT, 'proven', ''],
])('%s at "%s" after "%s" is %s', async (text, revision, replaced, result, why) => {
  const target = targetOf(revision, replaced)
  expect(await fetchPage(text, target)).toEqual(verdict(result, why))
  const checks = createHealthChecks({ command: `grep "${text}" running`, timeoutMs: 1000, watch: [] }, target)
  expect(await checks.probe(signal)).toEqual(verdict(result, why))
})

test('any empty variable in health-expect is named', async () => {
  expect(await fetchPage('$LOCKSTEP_ROLES', targetOf(COMMIT))).toEqual(verdict('unproven', '$LOCKSTEP_ROLES'))
})

test('a file of the new release proves a commit that is deployed again', async () => {
  const target = { ...targetOf(COMMIT, COMMIT), locate: () => 'new' }
  expect(await fetchPage('$LOCKSTEP_REVISION', target)).toEqual(verdict('proven', 'a file of this release'))
})
