import { stringify } from 'yaml'
import { makeWorkspace } from '../fixture/index.ts'
import { readWorkflow } from './workflow-run.ts'

/** A user's repository: its `build` copies src/ to dist/, which exists only in the job that built it. */
export function makeProject(fleet, version, { settings = {}, files = {} } = {}) {
  const { hosts, path, 'health-url': healthUrl } = fleet.inputs()
  const usual = {
    hosts,
    path,
    build: 'cp -R src dist',
    source: 'dist',
    'health-url': healthUrl,
    'health-timeout': '2s',
  }
  return makeWorkspace({ 'lockstep.yml': stringify({ ...usual, ...settings }), 'src/index.html': version, ...files })
}

/** One of the example callers, with more inputs and more secrets passed to the workflow that it calls. */
export function caller(name, { inputs = {}, secrets = [] } = {}) {
  const workflow = readWorkflow(`examples/workflows/${name}.yml`)
  const passed = Object.fromEntries(secrets.map((secret) => [secret, `\${{ secrets.${secret} }}`]))
  for (const job of Object.values(workflow.jobs)) {
    Object.assign(job, { with: { ...job.with, ...inputs }, secrets: { ...job.secrets, ...passed } })
  }
  return workflow
}

/** The report of the last Lockstep step of a job. */
export function reportOf(job) {
  return job.steps.findLast((step) => step.outputs?.report).report
}
