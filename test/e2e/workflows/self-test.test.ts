import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { makeWorkspace, REPOSITORY, tempDir } from '../../fixture/index.ts'
import { needsRoot } from '../../fixture/use-fleet.ts'
import { useArtifactServer } from '../../github/artifact-server.ts'
import { readWorkflow, runWorkflow } from '../../github/workflow-run.ts'

needsRoot()
const artifacts = useArtifactServer()

test('the self-test workflow passes, with an sshd and an nginx of its own', {
  tags: ['exhaustive'],
  timeout: 400_000,
}, async () => {
  const repository = makeWorkspace()
  const folder = path.join(repository, '.github/self-test')
  fs.cpSync(path.join(REPOSITORY, '.github/self-test'), folder, { recursive: true })
  // A runner is thrown away afterwards, and is not root: here the deploy path is temporary, and workers stay root.
  const edit = (name, change) =>
    fs.writeFileSync(`${folder}/${name}`, change(fs.readFileSync(`${folder}/${name}`, 'utf8')))
  const place = tempDir('self-test')
  const moved = (text) => text.replaceAll('/tmp/lockstep-self-test', `${place}/app`)
  for (const name of ['lockstep.yml', 'sections.yml']) edit(name, moved)
  const workflow = JSON.parse(moved(JSON.stringify(readWorkflow('.github/workflows/self-test.yml'))))
  edit('nginx.conf', (text) => `user root;\n${text}`)
  // As root, sshd needs a folder in /run. It gets a private one.
  const sshd = `#!/bin/sh\nexec unshare -m sh -c 'mount -t tmpfs none /run && mkdir /run/sshd && exec /usr/sbin/sshd "$@"' - "$@"`
  const bin = makeWorkspace({ sshd: { content: sshd, mode: 0o755 } })

  const variables = { PATH: `${bin}:${process.env.PATH}`, TMPDIR: tempDir('tmp') }
  // The workflow stops its servers, unless this test times out first.
  onTestFinished(({ task }) => {
    const pidFiles = task.result?.state === 'fail' ? fs.globSync(`${variables.TMPDIR}/*/*.pid`) : []
    for (const file of pidFiles) process.kill(Number(fs.readFileSync(file, 'utf8')))
  })
  const run = await runWorkflow(workflow, { repository, artifacts, variables })

  expect(run.results, run.log).toMatchObject({
    'check / result': 'success',
    'deploy / result': 'success',
    'check-sections / result': 'success',
    'check-host / result': 'success',
    steps: 'success',
  })
  expect(run.jobs.rollback.outputs).toMatchObject({ status: 'rolled-back', release: '20200101000000' })
  expect(run.result, run.log).toBe('success')
})
