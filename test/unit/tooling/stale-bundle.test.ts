import { expect, test } from 'vitest'
import { staleFiles, writeBundle } from '../../../scripts/bundle/folder.ts'
import { tempDir, writeFiles } from '../../fixture/index.ts'

const bundle = new Map(['cli.js', 'main.js', 'post.js'].map((name) => [name, Buffer.from(`// ${name}`)]))

test('a changed, a missing and a left-over file each make dist stale, until it is written again', () => {
  const folder = `${tempDir()}/dist`
  expect(staleFiles(bundle, folder)).toEqual(['cli.js', 'main.js', 'post.js'])
  writeBundle(bundle, folder)
  expect(staleFiles(bundle, folder)).toEqual([])

  writeFiles(folder, { 'cli.js': '// edited', 'post.js': null, 'old/chunk.js': '' })
  expect(staleFiles(bundle, folder)).toEqual(['cli.js', 'old/chunk.js', 'post.js'])
  writeBundle(bundle, folder)
  expect(staleFiles(bundle, folder)).toEqual([])
})
