import fs from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { checkOut } from '../../compatibility/checkout.ts'
import { RELEASES } from '../../compatibility/releases.ts'
import { makeWorkspace, outputOf, readTree, run, tempDir, writeFiles } from '../../fixture/index.ts'

const git = async (cwd, ...args) =>
  (await outputOf(run('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd }))).trim()
const origin = makeWorkspace({ 'action.yml': '', 'lockstep.schema.json': '', '.github/workflows/deploy.yml': '' })
let released = ''

beforeAll(async () => {
  await git(origin, 'init')
  for (const version of ['released', 'today']) {
    await git(writeFiles(origin, { 'dist/main.js': version }), 'add', '.')
    await git(origin, 'commit', '--no-gpg-sign', '-m', version)
  }
  released = await git(origin, 'rev-parse', 'HEAD~')
})

async function shallowClone() {
  const clone = tempDir('clone')
  await git(clone, 'clone', '--depth=1', `file://${origin}`, '.')
  return clone
}

const bundleIn = (folder) => fs.readFileSync(`${folder}/dist/main.js`, 'utf8')

test('releases are listed by their full hashes, as no other can be fetched', () => {
  expect(RELEASES.join('\n')).toMatch(/^([0-9a-f]{40}\n?)+$/)
})

test('a clone that has the commit needs no remote', async () => {
  expect(bundleIn(await checkOut(released, origin))).toBe('released')
})

test('a shallow clone fetches the commit, and stays as it was', async () => {
  const clone = await shallowClone()
  const before = readTree(clone)
  expect(bundleIn(await checkOut(released, clone))).toBe('released')
  expect(readTree(clone)).toEqual(before)
})

test.each([
  ['an origin that is gone', ['set-url', 'origin', `file://${origin}/gone`], 'does not appear to be a git repository'],
  ['no origin', ['remove', 'origin'], 'No such remote'],
])('with %s, the error names the commit, the cause and the fix', async (_, change, cause) => {
  const clone = await shallowClone()
  await git(clone, 'remote', ...change)
  await expect(checkOut(released, clone)).rejects.toThrow(new RegExp(`${released}.*${cause}.*fetch-depth: 0`, 's'))
})
