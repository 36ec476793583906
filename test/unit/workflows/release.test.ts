import { expect, test } from 'vitest'
import { cleanEnvironment, makeWorkspace, outputOf, run, tempDir } from '../../fixture/index.ts'
import { runWorkflow } from '../../github/workflow-run.ts'

/** Pushes `tag` in a repository whose v1 is at v1.9.0. Returns what v1 then names on the remote. */
async function release(tag, { version = tag.slice(1), tests = 'true', earlier = [] } = {}) {
  const repository = makeWorkspace({
    'package.json': JSON.stringify({ version }),
    '.ci/run': { content: `#!/bin/sh\n[ "$THROUGH_SUDO" ] || exit 1\n${tests}\n`, mode: 0o755 },
  })
  const remote = tempDir('remote')
  const sh = (script) => outputOf(run('sh', ['-ec', script], { cwd: repository, env: cleanEnvironment() }))
  const commit = (name) => `git commit -q --allow-empty -m ${name}; git tag -a -m ${name} ${name}`
  await sh(`git init -q --bare ${remote}; git init -q; git remote add origin ${remote}
    git config user.name test; git config user.email test@example.com
    ${commit('v1.9.0')}; git tag v1; ${[...earlier, tag].map(commit).join(';')}; git push -q --tags`)
  const tools = makeWorkspace({ sudo: { content: '#!/bin/sh\nTHROUGH_SUDO=1 exec "$@"\n', mode: 0o755 } })
  const variables = { PATH: `${tools}:${process.env.PATH}` }
  const github = { ref_name: tag }
  const { result } = await runWorkflow('.github/workflows/release.yml', { repository, github, variables })
  return { result, v1: (await sh(`git -C ${remote} log -1 --format=%s v1`)).trim() }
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
