import fs from 'node:fs'
import path from 'node:path'
import { cleanEnvironment, makeWorkspace, parseCommandFile, run, runAction, tempDir } from '../fixture/index.ts'
import { expand, expandToText, holds, mapValues } from './expressions.ts'

export const LOCKSTEP_ACTION = /^(\$\/\.|YOUR-ORG\/lockstep@v1)$/

/** Runs one job, or one leg of a matrix, in an empty workspace, as a runner does. */
export async function runJob(job, given, { repository, variables, runtime }) {
  const cwd = makeWorkspace()
  const contexts = { ...given, runner: { temp: tempDir('runner') }, steps: {} }
  contexts.env = { ...contexts.env, ...expandToText(job.env, contexts) }
  const machine = { ...cleanEnvironment(), ...variables, GITHUB_WORKSPACE: cwd, RUNNER_TEMP: contexts.runner.temp }
  const steps = []
  let failed = false

  for (const step of job.steps) {
    const inside = { ...contexts, env: { ...contexts.env, ...expandToText(step.env, contexts) } }
    if (!holds(step.if, inside, { success: !failed, failure: failed, cancelled: false })) continue
    const place = { cwd, env: { ...machine, ...inside.env } }
    const inputs = expandToText(step.with, inside)
    const done = step.run
      ? await runScript(expand(step.run, inside), step.shell, place)
      : await runUses(step.uses, inputs, repository, { cwd, env: { ...place.env, ...runtime } })
    steps.push(Object.assign(done, { name: step.name ?? step.uses, inputs }))
    Object.assign(contexts.env, done.exported)
    if (step.id) contexts.steps[step.id] = { outputs: done.outputs ?? {} }
    failed ||= done.code !== 0 && !step['continue-on-error']
  }
  for (const step of steps.toReversed()) {
    const post = await step.post?.()
    failed ||= Boolean(post && post.code !== 0)
  }

  const masks = [...Object.values(contexts.secrets), ...steps.flatMap((step) => step.masks ?? [])]
  const log = steps
    .map((step) => step.printed ?? step.log)
    .join('')
    .replace(/^::debug::.*\n/gm, '')
  return {
    result: failed ? 'failure' : 'success',
    steps,
    log,
    ...filterOutputs(expandToText(job.outputs, contexts), masks),
  }
}

/** GitHub drops a job output that holds a secret, or any line of one. */
function filterOutputs(outputs, masks) {
  const lines = masks.flatMap((mask) => mask.split('\n').map((line) => line.trim())).filter(Boolean)
  const dropped = Object.keys(outputs).filter((name) => lines.some((line) => outputs[name].includes(line)))
  return { dropped, outputs: mapValues(outputs, (value, name) => (dropped.includes(name) ? '' : value)) }
}

async function runScript(script, shell, { cwd, env }) {
  const folder = makeWorkspace({ script, output: '', env: '' })
  const files = { GITHUB_OUTPUT: path.join(folder, 'output'), GITHUB_ENV: path.join(folder, 'env') }
  const flags = shell === 'bash' ? ['-eo', 'pipefail'] : ['-e']
  const exit = await run('bash', [...flags, path.join(folder, 'script')], { cwd, env: { ...env, ...files } })
  const [outputs, exported] = Object.values(files).map((file) => parseCommandFile(fs.readFileSync(file, 'utf8')))
  return { ...exit, outputs, exported }
}

async function runUses(uses, inputs, repository, place) {
  if (LOCKSTEP_ACTION.test(uses)) return runAction(inputs, place)
  switch (uses.split('@')[0]) {
    case 'actions/checkout':
      fs.cpSync(repository, place.cwd, { recursive: true, verbatimSymlinks: true })
      return { code: 0, log: '' }
    case 'actions/setup-node':
      return { code: 0, log: '' }
    case 'actions/download-artifact':
      return run(
        process.execPath,
        [path.join(import.meta.dirname, 'download-artifact.ts'), inputs.name, inputs.path],
        place,
      )
    default:
      throw new Error(`The driver does not know ${uses}`)
  }
}
