import fs from 'node:fs'
import path from 'node:path'
import { parse } from 'yaml'
import { REPOSITORY, REVISION } from '../fixture/index.ts'
import { nextRunId } from '../fixture/run-action.ts'
import { expand, expandToText, holds, mapValues } from './expressions.ts'
import { runJob } from './job.ts'

/** The file of ours that a `uses:` names, or any path in this repository. */
export function ownFile(uses) {
  return path.join(REPOSITORY, uses.replace(/^YOUR-ORG\/lockstep\/(.*)@v1$|^\$\/(.*)/, '$1$2'))
}

export function readWorkflow(uses) {
  return parse(fs.readFileSync(ownFile(uses), 'utf8'))
}

/** Runs a workflow, given as a path or as parsed YAML. See WorkflowRun for the options. */
export function runWorkflow(workflow, options) {
  return new WorkflowRun(typeof workflow === 'string' ? readWorkflow(workflow) : workflow, options).attempt()
}

/**
 * Plays GitHub's side of a run. Options: `repository` (the folder that a checkout gives), `artifacts` (the server),
 * `github`, `inputs`, `vars`, `secrets` (the repository's), `environments` (their secrets, by name), `variables` (of
 * the machine), `before`, which maps a job's name to a function that runs first and may return the job's result, and
 * `cancel`, which maps it to one that resolves when the job is to be cancelled. With `plan: 'free'` the repository is
 * private and has no environments. With `acrossOwners: 'withheld'` their secrets do not reach a called workflow.
 */
class WorkflowRun {
  /** By the name that GitHub shows, such as `deploy / stage 1/3`. */
  jobs = {}
  /** The environment of each prompt that required reviewers would get. */
  approvals = []
  /** The deployments that GitHub would record. */
  deployments = []
  result
  #id = nextRunId()
  #attempt = 0
  #workflow
  #options

  constructor(workflow, options) {
    this.#workflow = workflow
    this.#options = { before: {}, cancel: {}, environments: {}, secrets: {}, vars: {}, ...options }
  }

  /** A second call is "re-run failed jobs", or with `all` "re-run all jobs". */
  async attempt({ all = false } = {}) {
    if (all) this.jobs = {}
    this.#attempt++
    const { github, inputs, secrets, vars, plan } = this.#options
    const asked = github?.event_name === 'workflow_dispatch' ? this.#workflow.on.workflow_dispatch?.inputs : {}
    if (plan === 'free' && Object.values(asked ?? {}).some(({ type }) => type === 'environment')) {
      throw new Error('The form has no environment to offer')
    }
    const contexts = {
      github: {
        event_name: 'push',
        event: {},
        token: 'GITHUB_TOKEN',
        repository: 'example/site',
        run_attempt: `${this.#attempt}`,
        ...github,
      },
      inputs: withDefaults(asked, inputs),
      secrets,
      vars,
    }
    this.result = worst(Object.values(await this.#runJobs(this.#workflow, contexts, '')))
    return this
  }

  get results() {
    return mapValues(this.jobs, (job) => job.result)
  }

  /** Whether a ruleset that requires this check would allow the merge. A job that is missing stays pending. */
  satisfies(check) {
    return ['success', 'skipped'].includes(this.jobs[check]?.result)
  }

  get log() {
    return Object.entries(this.jobs)
      .map(([name, job]) => `--- ${name}: ${job.result}\n${job.log ?? ''}`)
      .join('')
  }

  /** Our workflows list each job after those that it needs. */
  async #runJobs(workflow, given, prefix) {
    const finished = {}
    const env = expandToText(workflow.env, given)
    for (const [id, job] of Object.entries(workflow.jobs)) {
      const needed = [job.needs ?? []].flat()
      const needs = Object.fromEntries(needed.map((name) => [name, finished[name]]))
      const before = needed.flatMap((name) => [finished[name].result, ...finished[name].before])
      const state = {
        success: before.every((result) => result === 'success'),
        failure: before.includes('failure'),
        cancelled: before.includes('cancelled'),
      }
      const contexts = { ...given, env, needs }
      let done = { result: 'skipped', outputs: {} }
      if (!holds(job.if, contexts, state)) this.jobs[prefix + id] = done
      else if (job.uses) done = await this.#call(job, contexts, prefix + id)
      else done = await this.#runLegs(job, contexts, prefix, id)
      finished[id] = { result: done.result, outputs: done.outputs, before }
    }
    return finished
  }

  async #call(job, contexts, name) {
    const called = readWorkflow(job.uses)
    const { inputs, outputs = {} } = called.on.workflow_call ?? {}
    const inside = {
      ...contexts,
      inputs: withDefaults(inputs, expand(job.with, contexts)),
      secrets: expandToText(job.secrets, contexts),
    }
    const jobs = await this.#runJobs(called, inside, `${name} / `)
    const values = mapValues(outputs, ({ value }) => value)
    this.jobs[name] = { result: worst(Object.values(jobs)), outputs: expandToText(values, { jobs }) }
    return this.jobs[name]
  }

  async #runLegs(job, contexts, prefix, id) {
    const [key, values] = Object.entries(expand(job.strategy?.matrix, contexts) ?? { none: [null] })[0]
    const named = this.#options.plan === 'free' ? '' : expand(job.environment ?? '', contexts)
    const { name: environment, deployment = true } = typeof named === 'string' ? { name: named } : named
    if (job.strategy) delete this.jobs[prefix + id]

    const legs = await Promise.all(
      values.map(async (value) => {
        const inside = { ...contexts, matrix: { [key]: value }, secrets: this.#secrets(contexts, environment, prefix) }
        const name = prefix + expand(job.name ?? id, inside)
        if (this.jobs[name]?.result !== 'success') this.jobs[name] = await this.#runLeg(job, inside, name)
        return Object.assign(this.jobs[name], { environment, runsOn: expand(job['runs-on'], inside) })
      }),
    )
    const result = worst(legs)
    if (environment && legs.some((leg) => leg.attempt === this.#attempt)) {
      this.approvals.push(environment)
      if (deployment) this.deployments.push({ environment, result })
    }
    return { result, outputs: Object.assign({}, ...legs.map((leg) => leg.outputs)) }
  }

  async #runLeg(job, contexts, name) {
    const { before, cancel, repository, artifacts, variables } = this.#options
    const result = await before[name]?.(this.#attempt)
    if (typeof result === 'string') return { result, outputs: {} }
    const run = { GITHUB_RUN_ID: `${this.#id}`, GITHUB_SHA: REVISION }
    const done = await runJob(job, contexts, {
      repository,
      variables: { ...run, GITHUB_RUN_ATTEMPT: `${this.#attempt}`, ...variables },
      runtime: artifacts?.env(`run${this.#id}`, this.#attempt),
      cancel: cancel[name],
    })
    return { ...done, attempt: this.#attempt, secrets: contexts.secrets }
  }

  /** In a called workflow, an environment fills in only the secrets whose names the caller passed. */
  #secrets({ secrets }, environment, prefix) {
    const withheld = prefix && this.#options.acrossOwners === 'withheld'
    const own = (!withheld && this.#options.environments[environment]) || {}
    return prefix ? mapValues(secrets, (value, name) => own[name] ?? value) : { ...secrets, ...own }
  }
}

function withDefaults(declared = {}, given = {}) {
  return mapValues(declared, ({ type, default: fallback }, name) => {
    if (type === 'boolean' && name in given && typeof given[name] !== 'boolean')
      throw new Error(`${name} is no boolean`)
    const value = given[name] ?? fallback
    return type === 'boolean' ? Boolean(value) : String(value ?? '')
  })
}

function worst(jobs) {
  if (jobs.every((job) => job.result === 'skipped')) return 'skipped'
  return ['failure', 'cancelled'].find((result) => jobs.some((job) => job.result === result)) ?? 'success'
}
