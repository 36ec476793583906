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
    readFileSync(new URL('../scripts/staging/assemble.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/staging/assets.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/health/diagnose.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/health/fetch.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/transaction/guard.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/session/hook.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/transaction/journal.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/transaction/lock.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/services/nginx-files.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/session/processes.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/services/services.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/session/session.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/staging/stage.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/transaction/survey.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/transaction/tidy.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/services/unicorn.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/services/unicorn-processes.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/staging/verify.sh', import.meta.url), 'utf8'),
    readFileSync(new URL('../scripts/health/watch.sh', import.meta.url), 'utf8'),
  ]
}
