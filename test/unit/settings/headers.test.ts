import { expect, test } from 'vitest'
import { parseHeaders } from '../../../src/settings/parse/headers.ts'
import { secretsOf } from '../../../src/settings/secrets.ts'

const BOTH = [
  ['X-A', 'b: "c" # d'],
  ['X-E', '1'],
]

test.each([
  ['lines', 'X-A: b: "c" # d\nX-E:1'],
  ['pasted lines', '\uFEFF  X-A : b: "c" # d \r\n\r\n# note\r\n- X-E:\u00a01\r\n'],
  ['a list', ['X-A: b: "c" # d', 'X-E: 1']],
  ['a mapping', { 'X-A': 'b: "c" # d', 'X-E': '1' }],
])('reads %s', (_, written) => {
  expect(parseHeaders(written)).toEqual(BOTH)
})

test.each([
  ['X-Token=hunter22', 'header 1 is not "Name: value"'],
  ['A: b\n-H "X-Token: hunter22"', 'header 2 is not'],
  ['"X-Token: hunter22"', 'no quotes'],
  ["'X-Token: hunter22'", 'no quotes'],
  ['{"X-Token": "hunter22"}', 'is not "Name: value"'],
  ['X-Token:', 'has no value'],
  ['Authorization: Bearer ', 'has no value'],
  [{ 'X-Token': 'hunter22\r\nHost: other' }, 'line break'],
  ['host: hunter22', 'comes from health-url'],
  ['Content-Length: 9', 'sets Content-Length itself'],
  ['X-Token: hunter22\nx-token: b', 'given twice'],
])('refuses %j without showing the value', (written, words) => {
  expect(() => parseHeaders(written)).toThrow(words)
  expect(() => parseHeaders(written)).not.toThrow('hunter22')
})

test.each([
  ['Authorization: Bearer abcdef', ['Bearer abcdef', 'abcdef']],
  ['Cookie: a=first1; b=second', ['a=first1; b=second', 'first1', 'second']],
  ['X-Cdn: 0123456789abcdef', ['0123456789abcdef']],
  ['X-Forwarded-Host: a-long-name.example.com\nX-Tenant: production\nX-Key: on', []],
])('masks of %j: %j', (text, secrets) => {
  expect(secretsOf({ 'health-headers': text })).toEqual(secrets)
})
