import { expect, test } from 'vitest'
import { ENOUGH, load } from './loading.ts'

const files = { 'lockstep.yml': 'archive: site.tar.gz', 'site.tar.gz': 'package' }

test.each(['package', 'stage', 'activate'])('for %s, an artifact beats only an archive of a lower rank', (command) => {
  const archiveOf = (given, frontEnd = 'action') =>
    load({ ...ENOUGH, ...given }, { command, files, frontEnd }).build.archive
  expect(archiveOf({ artifact: 'site' })).toBeUndefined()
  expect(archiveOf({})).toMatch(/site.tar.gz$/)
  expect(archiveOf({ artifact: 'site', archive: 'site.tar.gz' })).toMatch(/site.tar.gz$/)
  expect(archiveOf({ artifact: 'site' }, 'cli')).toMatch(/site.tar.gz$/)
})
