import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { makeWorkspace, run } from '../fixture/index.ts'

/** GitHub's own actions, as far as their docs say what they leave behind. */
export const STOCK_ACTIONS = { 'actions/checkout': checkout, 'actions/setup-node': setupNode }

const read = (cwd, name) => (fs.existsSync(path.join(cwd, name)) ? fs.readFileSync(path.join(cwd, name), 'utf8') : '')

/** It fetches neither LFS files nor submodules unless told. A remote's hook finds the token in PUSH_TOKEN. */
async function checkout({ ref, lfs, submodules, token }, { cwd, env }, repository) {
  fs.cpSync(repository, cwd, { recursive: true, verbatimSymlinks: true })
  if (lfs !== 'true') {
    const patterns = read(cwd, '.gitattributes').match(/^\S+(?= .*filter=lfs)/gm) ?? []
    const files = patterns.flatMap((pattern) => fs.globSync(`**/${pattern}`, { cwd }))
    for (const file of files) fs.writeFileSync(path.join(cwd, file), lfsPointer(read(cwd, file)))
  }
  if (!['true', 'recursive'].includes(submodules)) {
    for (const folder of read(cwd, '.gitmodules').match(/(?<=path = ).*/g) ?? []) {
      fs.rmSync(path.join(cwd, folder), { recursive: true })
      fs.mkdirSync(path.join(cwd, folder))
    }
  }
  const done = ref ? await run('git', ['checkout', '-q', '--detach', ref], { cwd, env }) : { code: 0, log: '' }
  return { ...done, exported: token ? { PUSH_TOKEN: token } : {} }
}

export function lfsPointer(content) {
  const oid = createHash('sha256').update(content).digest('hex')
  return `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${content.length}\n`
}

/** Puts a `node` on the PATH that calls itself by the version that was asked for. */
function setupNode({ 'node-version': given, 'node-version-file': file }, { cwd, env }) {
  const text = file ? read(cwd, file) : ''
  const named = file === 'package.json' ? JSON.parse(text).engines?.node : /^(?:node(?:js)? )?v?(\S+)$/m.exec(text)?.[1]
  const version = given || named
  if (!version) return { code: file && !text ? 1 : 0, log: '' }
  const script = `#!/bin/sh\n[ "$1" != --version ] || exec echo 'v${version}'\nexec '${process.execPath}' "$@"\n`
  const folder = makeWorkspace({ node: { content: script, mode: 0o755 } })
  return { code: 0, log: '', exported: { PATH: `${folder}:${env.PATH}` } }
}
