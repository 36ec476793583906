import { type Exit, outputOf, REPOSITORY, type Running, run, tempDir } from '../fixture/index.ts'

/** What users of a release run, and what declares its public names. */
const PUBLISHED = ['dist', 'action.yml', 'lockstep.schema.json', '.github/workflows']

/** A folder with what a commit published. */
export async function checkOut(commit: string, clone = REPOSITORY): Promise<string> {
  const isHere = (await git(clone, 'cat-file', '-e', `${commit}^{commit}`)).code === 0
  const store = isHere ? [] : ['--git-dir', await fetchAside(commit, clone)]
  const [folder, archive] = [tempDir('release'), `${tempDir('archive')}/release.tar`]
  await outputOf(git(clone, ...store, 'archive', '--output', archive, commit, ...PUBLISHED))
  await outputOf(run('tar', ['-xf', archive, '-C', folder]))
  return folder
}

/** Into a repository of its own: the tests run as root, and must leave the clone's owner and depth as they are. */
async function fetchAside(commit: string, clone: string): Promise<string> {
  const store = tempDir('fetched')
  await outputOf(git(store, 'init', '--quiet', '--bare'))
  const origin = await git(clone, 'remote', 'get-url', 'origin')
  const fetch = ['--git-dir', store, 'fetch', '--quiet', '--depth=1', origin.stdout.trim(), commit]
  const { code, stderr } = origin.code === 0 ? await git(clone, ...fetch) : origin
  if (code === 0) return store
  throw new Error(
    `The released commit ${commit} is not in this clone, and could not be fetched from "origin":\n${stderr}` +
      `Run "git fetch <remote> ${commit}". In a workflow, give actions/checkout "fetch-depth: 0".`,
  )
}

function git(cwd: string, ...args: string[]): Running<Exit> {
  return run('git', args, { cwd, env: { ...process.env, GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' }, timeoutMs: 100_000 })
}
