import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { parseManifest } from '../../../src/build/manifest.ts'
import { readPackage, writePackage } from '../../../src/build/package-archive.ts'
import { hashListing, listSource } from '../../../src/build/scan.ts'
import { makeWorkspace, tempDir } from '../../fixture/index.ts'

const { signal } = new AbortController()

async function packaged() {
  const source = makeWorkspace({
    'index.html': 'first page',
    'copy.html': 'first page',
    '@scope/a\nb': 'odd',
    empty: '',
  })
  mkdirSync(join(source, 'folder'))
  symlinkSync('index.html', join(source, 'link'))
  const build = await hashListing(listSource(source, []), signal)
  const file = join(tempDir(), 'release.tar.gz')
  await writePackage({ id: '20260101000000', revision: 'abc', build }, file, signal)
  return { file, build }
}

function edit(file, from, to) {
  const tar = gunzipSync(readFileSync(file)).toString('latin1')
  expect(tar).toContain(from)
  writeFileSync(file, gzipSync(Buffer.from(tar.replace(from, to), 'latin1')))
}

test('a package opens as the build that went in', async () => {
  const { file, build } = await packaged()
  const opened = await readPackage(file, tempDir(), signal)
  expect([opened.id, opened.revision, opened.build.digest]).toEqual(['20260101000000', 'abc', build.digest])
  const odd = opened.build.entries.find((entry) => entry.path === '@scope/a\nb')
  expect(readFileSync(opened.build.locate(odd), 'utf8')).toBe('odd')
})

test('a package whose stream goes on after the end of the archive opens', async () => {
  const { file, build } = await packaged()
  writeFileSync(file, gzipSync(Buffer.concat([gunzipSync(readFileSync(file)), Buffer.alloc(2 ** 22)])))
  expect((await readPackage(file, undefined, signal)).build.digest).toBe(build.digest)
})

test.each([
  ['first page', 'other page', /html does not match its digest/],
  ['copy.html', 'evil.html', /manifest does not match its digest/],
  ['"format":1', '"format":2', /format 2, which a newer Lockstep wrote/],
])('a package in which %s became %s is refused', async (from, to, message) => {
  const { file } = await packaged()
  edit(file, from, to)
  await expect(readPackage(file, undefined, signal)).rejects.toThrow(message)
})

test.each([0, 20, -4])('a package cut off at byte %i is refused', async (end) => {
  const { file } = await packaged()
  writeFileSync(file, readFileSync(file).subarray(0, end))
  await expect(readPackage(file, undefined, signal)).rejects.toThrow(/damaged or not one of Lockstep's/)
})

const file = `f\t0\t${'0'.repeat(64)}`

test.each([
  `../x\t${file}\n`,
  `/x\t${file}\n`,
  `a\tl\t0\t/etc\na/x\t${file}\n`,
  `a\td\t0\t\na\tl\t0\t/etc\n`,
  `missing/x\t${file}\n`,
  `\\0056\\0056\td\t0\t\n`,
  'x\tf\t0\t../../etc/passwd\n',
])('a manifest that could lead outside the release is refused: %j', (text) => {
  expect(() => parseManifest(Buffer.from(text))).toThrow(/bad entry/)
})
