import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'

/** The `with:` lines that the workflows need to fetch all of this project. */
export function checkoutInputs(cwd: string): string[] {
  const attributes = ['grep', '-q', '--untracked', '^[^#]*filter=lfs', '--', ':(glob)**/.gitattributes']
  return [
    ...(spawnSync('git', attributes, { cwd }).status === 0 ? ['lfs: true'] : []),
    ...(existsSync(join(cwd, '.gitmodules')) ? ['submodules: recursive'] : []),
  ]
}
