import { expect, test } from 'vitest'
import { readWorkflow, runWorkflow } from '../../github/workflow-run.ts'

const steps = readWorkflow('.github/workflows/check.yml').jobs.inspect.steps.filter((step) => step.env?.HAS_LOGIN)

test.each([
  ['staging', 'example/site', {}, true],
  ['staging', 'example/site', { LOCKSTEP_SSH_KEY: 'key' }, false],
  ['staging', 'example/site', { LOCKSTEP_SSH_PASSWORD: 'password' }, false],
  ['staging', 'fork/site', {}, false],
  ['', 'example/site', {}, false],
])('a check of "%s" from %s with %j warns: %s', async (environment, from, given, warns) => {
  const on = { workflow_dispatch: { inputs: { environment: { type: 'string' } } } }
  const github = { event: { pull_request: { head: { repo: { full_name: from } } } } }
  const secrets = { LOCKSTEP_SSH_KEY: '', LOCKSTEP_SSH_PASSWORD: '', ...given }
  const workflow = { on, jobs: { inspect: { 'runs-on': 'ubuntu-latest', steps } } }
  const run = await runWorkflow(workflow, {
    github: { ...github, event_name: 'workflow_dispatch' },
    secrets,
    inputs: { environment },
  })
  expect([run.result, run.log.includes('::warning::LOCKSTEP_SSH_KEY is empty')]).toEqual(['success', warns])
})
