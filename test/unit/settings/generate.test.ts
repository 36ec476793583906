import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import * as z from 'zod'
import { actionMetadata } from '../../../scripts/generate/action-metadata.ts'
import { jsonSchema } from '../../../scripts/generate/json-schema.ts'
import { SETTING_NAMES } from '../../../src/settings/schema.ts'
import { makeWorkspace, REPOSITORY, run, writeFiles } from '../../fixture/index.ts'
import { problemsOf } from './loading.ts'

const page = readFileSync(`${REPOSITORY}/docs/settings.md`, 'utf8')
const generate = (...args) => run(process.execPath, [`${REPOSITORY}/scripts/generate.ts`, ...args])

test('action.yml takes every setting, with no default to hide the file', () => {
  const { inputs } = parse(actionMetadata())
  expect(Object.keys(inputs)).toEqual(['command', ...SETTING_NAMES])
  expect(new Set(Object.values(inputs).flatMap(Object.keys))).toEqual(new Set(['description']))
})

test('--check fails on a stale file, and changes nothing', async () => {
  const root = makeWorkspace({ 'docs/settings.md': page })
  await generate('--root', root)
  expect((await generate('--check', '--root', root)).code).toBe(0)

  writeFiles(root, { 'action.yml': 'old' })
  expect(await generate('--check', '--root', root)).toMatchObject({
    code: 1,
    log: expect.stringContaining('action.yml'),
  })
  expect(readFileSync(`${root}/action.yml`, 'utf8')).toBe('old')
})

test.each([
  [/```yaml\n(.*?)```/s.exec(page)[1], true],
  ['keep: 3\nnginx: no\nsoak: 90\nbatch: [1, 25%]\nenv: { A: 1 }\nx-anything: {}\nenvironments: { qa: }', true],
  ['helth-url: none', false],
  ['environments: { qa: { helth-url: none } }', false],
  ['ssh-key: x', false],
  ['nginx: ture', false],
  ['keep: 0', false],
  ['soak: soon', false],
  ['user: [a]', false],
])('the JSON Schema and the loader agree on %j', (text, valid) => {
  const schema = z.fromJSONSchema(JSON.parse(JSON.stringify(jsonSchema())))
  const problems = problemsOf({ source: 'dist' }, { command: 'package', files: { 'lockstep.yml': text } })
  expect([schema.safeParse(parse(text)).success, problems.length === 0]).toEqual([valid, valid])
})
