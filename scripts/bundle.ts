// Makes dist/ from src/. With --check it only says whether dist/ is current.
import path from 'node:path'
import { parseArgs } from 'node:util'
import { buildBundle } from './bundle/build.ts'
import { staleFiles, writeBundle } from './bundle/folder.ts'

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' } } })
// The ids of modules come from their paths relative to the working folder.
process.chdir(path.join(import.meta.dirname, '..'))

const bundle = await buildBundle().catch((error: Error) => {
  // Left uncaught, it would make Node quote megabytes of ncc's minified source.
  console.error(`The bundle could not be made: ${error.message}`)
  process.exit(1)
})
const stale = staleFiles(bundle, 'dist')

if (stale.length === 0) {
  console.log('dist/ is current.')
} else if (flags.check) {
  console.error(`dist/ does not match src/: ${stale.join(', ')}.\nRun \`npm run bundle\` and commit the result.`)
  process.exitCode = 1
} else {
  writeBundle(bundle, 'dist')
  console.log(`Wrote ${bundle.size} files to dist/.`)
}
