import { expect, test } from 'vitest'
import { cleanEnvironment, makeWorkspace, outputOf, run, tempDir, writeFiles } from '../../fixture/index.ts'
import { runWorkflow } from '../../github/workflow-run.ts'

/** GitHub's rule: GITHUB_TOKEN may push only a commit whose workflow files are those of some branch's tip. */
const WORKFLOW_RULE = `#!/bin/sh
[ "$PUSH_TOKEN" = GITHUB_TOKEN ] || exit 0
for tip in $(git rev-parse --branches); do git diff --quiet "$tip" "$3" -- .github/workflows && exit 0; done
exit 1
`

/** Pushes `tag` in a repository whose v1 is at v1.9.0. Returns what v1 then names on the remote. */
async function release(
  tag,
  { version = tag.slice(1), tests = 'true', earlier = [], moved = false, secrets = {} } = {},
) {
  const repository = makeWorkspace({
    'package.json': JSON.stringify({ version }),
    '.ci/run': { content: `#!/bin/sh\n[ "$THROUGH_SUDO" ] || exit 1\n${tests}\n`, mode: 0o755 },
  })
  const remote = tempDir('remote')
  const sh = (script) => outputOf(run('sh', ['-ec', script], { cwd: repository, env: cleanEnvironment() }))
  const commit = (name) => `git commit -q --allow-empty -m ${name}; git tag -a -m ${name} ${name}`
  await sh(`git init -q --bare ${remote}; git init -q; git remote add origin ${remote}
    git config user.name test; git config user.email test@example.com
    ${commit('v1.9.0')}; git tag v1; ${[...earlier, tag].map(commit).join(';')}; git push -q --tags
    ${moved ? 'mkdir -p .github/workflows; touch .github/workflows/new.yml; git add .github; git commit -qm later' : ''}
    git push -q origin HEAD:refs/heads/main`)
  writeFiles(remote, { 'hooks/update': { content: WORKFLOW_RULE, mode: 0o755 } })
  const tools = makeWorkspace({ sudo: { content: '#!/bin/sh\nTHROUGH_SUDO=1 exec "$@"\n', mode: 0o755 } })
  const variables = { PATH: `${tools}:${process.env.PATH}` }
  const github = { ref_name: tag }
  const { result, log } = await runWorkflow('.github/workflows/release.yml', { repository, github, variables, secrets })
  return {
    result,
    advice: /::error::.*RELEASE_TOKEN.*(git push.*)/.exec(log)?.[1],
    v1: (await sh(`git -C ${remote} log -1 --format=%s v1`)).trim(),
  }
}

test('the major tag moves to the newest version, whatever candidates and other majors exist', async () => {
  expect(await release('v1.10.0', { earlier: ['v1.11.0-rc1', 'v10.0.0'] })).toEqual({
    result: 'success',
    v1: 'v1.10.0',
  })
})

test('a fix for an older version leaves the major tag alone', async () => {
  expect(await release('v1.8.1')).toEqual({ result: 'success', v1: 'v1.9.0' })
})

test.each([{ version: '1.9.0' }, { tests: 'false' }])('nothing is released with %o', async (options) => {
  expect(await release('v1.10.0', options)).toEqual({ result: 'failure', v1: 'v1.9.0' })
})

test('once the workflows have moved on, the release says how to move the tag, and a RELEASE_TOKEN moves it', async () => {
  const advice = "git push --force origin 'v1.10.0^{commit}:refs/tags/v1'"
  expect(await release('v1.10.0', { moved: true })).toEqual({ result: 'failure', v1: 'v1.9.0', advice })
  const secrets = { RELEASE_TOKEN: 'may-write-workflows' }
  expect(await release('v1.10.0', { moved: true, secrets })).toEqual({ result: 'success', v1: 'v1.10.0' })
})

test.each([
  ['none', true],
  ['everyday', false],
  ['exhaustive 2/3', false],
])("when the tier that fails is %s, CI's one required check is satisfied: %s", async (failing, satisfied) => {
  const repository = makeWorkspace({ '.ci/run': { content: `#!/bin/sh\n[ "$*" != '${failing}' ]\n`, mode: 0o755 } })
  const tools = makeWorkspace({ sudo: { content: '#!/bin/sh\nexec "$@"\n', mode: 0o755 } })
  const variables = { PATH: `${tools}:${process.env.PATH}` }
  expect((await runWorkflow('.github/workflows/ci.yml', { repository, variables })).satisfies('result')).toBe(satisfied)
})
