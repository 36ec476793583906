import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

const SCRIPTS = join(import.meta.dirname, '../scripts')

let packed: string | undefined

/** The host scripts as gzip in base64, without comments and indentation: they are sent to every host on every run. */
export function packedLibrary(): string {
  packed ??= gzipSync(withoutComments(readScripts().join('\n')), { level: 9 }).toString('base64')
  return packed
}

function withoutComments(script: string): string {
  const lines = script.split('\n').map((line) => line.trimStart())
  return lines.filter((line) => line !== '' && !line.startsWith('#')).join('\n')
}

function readScripts(): string[] {
  const names = readdirSync(SCRIPTS, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.sh'))
  return names.sort().map((name) => readFileSync(join(SCRIPTS, name), 'utf8'))
}
