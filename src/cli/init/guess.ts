import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'

export interface Project {
  /** Safe in a file name. */
  name: string
  build?: string
  source: string
  branch: string
  /** Its files are code, which nginx must not hand out. */
  serverSide: boolean
  has(file: string): boolean
}

const INSTALLS: [lockfile: string, command: string][] = [
  ['pnpm-lock.yaml', 'corepack pnpm install --frozen-lockfile && corepack pnpm run build'],
  ['yarn.lock', 'yarn install --frozen-lockfile && yarn run build'],
  ['package-lock.json', 'npm ci && npm run build'],
]
const OUTPUT_OF_PACKAGE = {
  '@11ty/eleventy': '_site',
  '@docusaurus/core': 'build',
  '@sveltejs/kit': 'build',
  'react-scripts': 'build',
  gatsby: 'public',
  next: 'out',
  vite: 'dist',
}
const GENERATORS: [marker: string, build: string, source: string][] = [
  ['hugo.toml', 'hugo', 'public'],
  ['mkdocs.yml', 'mkdocs build', 'site'],
  ['_config.yml', 'bundle exec jekyll build', '_site'],
]
/** A server-side app ships whole, whatever its front end builds. */
const APP_MARKERS = ['composer.json', 'config.ru', 'manage.py', 'index.php', 'public/index.php']

export function guessProject(cwd: string): Project {
  const name = basename(cwd)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '')
  const has = (file: string): boolean => existsSync(resolve(cwd, file))
  const serverSide = APP_MARKERS.some(has)
  return { name: name || 'app', branch: defaultBranch(cwd), serverSide, has, ...guessBuild(cwd, has) }
}

function guessBuild(cwd: string, has: Project['has']): Pick<Project, 'build' | 'source'> {
  const { scripts, dependencies, devDependencies } = readManifest(cwd)
  const install = INSTALLS.find(([lockfile]) => has(lockfile))?.[1] ?? 'npm install && npm run build'
  const build = scripts?.build ? install : undefined
  if (APP_MARKERS.some(has)) return { build, source: '.' }

  const generator = GENERATORS.find(([marker]) => has(marker))
  if (generator) return { build: build ?? generator[1], source: generator[2] }

  const built = ['dist', 'build', 'out', '_site'].find((folder) => has(`${folder}/index.html`))
  const tool = Object.entries(OUTPUT_OF_PACKAGE).find(([name]) => dependencies?.[name] ?? devDependencies?.[name])
  if (build) return { build, source: built ?? tool?.[1] ?? 'dist' }
  return { source: built ?? ['public', 'site', 'www'].find((folder) => has(`${folder}/index.html`)) ?? '.' }
}

function readManifest(cwd: string): Record<string, Record<string, string> | undefined> {
  try {
    return JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')) ?? {}
  } catch {
    return {}
  }
}

function defaultBranch(cwd: string): string {
  const resolveRef = (ref: string): string | undefined => {
    try {
      return execFileSync('git', ['symbolic-ref', '--short', ref], { cwd, stdio: 'pipe', encoding: 'utf8' }).trim()
    } catch {
      return undefined
    }
  }
  const remote = resolveRef('refs/remotes/origin/HEAD')?.replace(/^origin\//, '')
  // Any other branch that is checked out may be a feature branch, which must not deploy.
  return remote ?? (resolveRef('HEAD') === 'master' ? 'master' : 'main')
}
