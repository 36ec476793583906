// The host scripts are one program, and share variables. This checks that each script's header lists those that it
// reads from the others or the runner, and those that it sets for them. With --write it corrects the headers.
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { reviewScripts } from './script-headers/review.ts'

const { write } = parseArgs({ options: { write: { type: 'boolean' } } }).values
process.chdir(path.join(import.meta.dirname, '..'))

const scripts = new Map(fs.globSync('src/host/scripts/**/*.sh').map((file) => [file, fs.readFileSync(file, 'utf8')]))
const { corrected, problems } = reviewScripts(scripts, fs.readFileSync('src/host/session/session-preamble.ts', 'utf8'))

for (const [file, text] of corrected) {
  if (write) fs.writeFileSync(file, text)
  else problems.push(`${file}: its header is stale. Run "node scripts/script-headers.ts --write".`)
}
for (const problem of problems) console.error(problem)
process.exitCode = problems.length > 0 ? 1 : 0
