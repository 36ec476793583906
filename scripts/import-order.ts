// Fails if a file of src/ imports against the order of the folders.
import fs from 'node:fs'
import path from 'node:path'
import { misplacedImports } from './import-order/rules.ts'

process.chdir(path.join(import.meta.dirname, '..'))

const sources = new Map(fs.globSync('src/**/*.ts').map((file) => [file, fs.readFileSync(file, 'utf8')]))
for (const { file, imported, rule } of misplacedImports(sources)) {
  console.error(`${file} imports ${imported}. ${rule}`)
  process.exitCode = 1
}
