import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { ENOUGH, load, problemsOf } from './loading.ts'

const WHOLE = { hosts: 'deploy@web1', path: '/srv/app', source: 'dist', 'health-url': 'none' }
const inFile = (settings) => ({ command: 'check', files: { 'lockstep.yml': stringify(settings) } })
const strictly = (settings) => problemsOf({ strict: 'true' }, inFile(settings))

test.each(['path', 'source', 'health-url'])(
  'a missing %s fails only a strict check, which names the section',
  (name) => {
    const settings = { ...WHOLE, [name]: undefined, environments: { staging: { [name]: WHOLE[name] }, production: {} } }
    expect(problemsOf({}, inFile(settings))).toEqual([])
    expect(strictly(settings)).toEqual([expect.stringMatching(`^In production: ${name}: `)])
  },
)

test('hosts and logins may come from secrets, and the top level may be only a part', () => {
  expect(strictly({ ...WHOLE, hosts: undefined })).toEqual([])
  expect(strictly({ ...WHOLE, hosts: 'web1 path=/srv/a', path: undefined })).toEqual([])
  expect(strictly({ build: 'make', environments: { production: WHOLE } })).toEqual([])
})

test('settings that clash only in a section are found, and a bad value is named once', () => {
  const clash = { ...WHOLE, environments: { a: {}, b: { 'unicorn-start': 'unicorn' } } }
  expect(problemsOf({}, inFile(clash))).toEqual([expect.stringMatching(/^In b: unicorn-start/)])
  expect(problemsOf({ environment: 'a' }, inFile(clash))).toEqual([])
  expect(strictly({ ...WHOLE, environments: { a: {}, b: { keep: 'banana' } } })).toHaveLength(1)
})

test("a check that holds a key makes no section's build", () => {
  const file = inFile({ ...WHOLE, environments: { production: { build: 'make' } } })
  expect([load({}, file).sections.length, load(ENOUGH, file).sections.length]).toEqual([1, 0])
})
