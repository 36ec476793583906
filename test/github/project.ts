import { stringify } from 'yaml'
import { cleanEnvironment, makeWorkspace, outputOf, run } from '../fixture/index.ts'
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

/** Commits all that is in a folder, which becomes a repository if it is none. Resolves to the commit. */
export async function commitAll(cwd, subject) {
  const script =
    'git init -q; git add -A; git -c user.name=test -c user.email=test@example.com commit -qm "$0"; git rev-parse HEAD'
  return (await outputOf(run('sh', ['-ec', script, subject], { cwd, env: cleanEnvironment() }))).trim()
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
