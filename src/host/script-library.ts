import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'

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

// Each URL is spelt out, as that is how the bundler finds the files to ship.
function readScripts(): string[] {
  return [
    readFileSync(new URL('./scripts/assemble.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/assets.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/diagnose.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/fetch.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/guard.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/hook.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/journal.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/lock.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/nginx-files.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/processes.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/services.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/session.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/stage.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/survey.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/tidy.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/unicorn.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/unicorn-processes.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/verify.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('./scripts/watch.sh', import.meta.url), 'utf8'),
  ]
}
