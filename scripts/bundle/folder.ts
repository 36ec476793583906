import fs from 'node:fs'
import path from 'node:path'
import type { Bundle } from './build.ts'

export function writeBundle(bundle: Bundle, folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true })
  for (const [name, content] of bundle) {
    const file = path.join(folder, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, content, { mode: name === 'cli.js' ? 0o755 : 0o644 })
  }
}

/** The files that are missing from the folder, differ, or should not be there. */
export function staleFiles(bundle: Bundle, folder: string): string[] {
  const entries = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  const present = entries.filter((name) => fs.statSync(path.join(folder, name)).isFile())
  const isCurrent = (name: string): boolean =>
    present.includes(name) && bundle.get(name)?.equals(fs.readFileSync(path.join(folder, name))) === true
  return [...new Set([...bundle.keys(), ...present])].filter((name) => !isCurrent(name)).sort()
}
