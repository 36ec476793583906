import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { userInfo } from 'node:os'
import type { RunOrigin } from '../host/state/records.ts'

/** Who runs this: the workflow run on GitHub, otherwise the git or system user. */
export function originOf(env: NodeJS.ProcessEnv, id: string = randomBytes(8).toString('hex')): RunOrigin {
  const actor = env.GITHUB_TRIGGERING_ACTOR || env.GITHUB_ACTOR || gitUser(env) || systemUser(env) || 'unknown'
  const server = env.GITHUB_SERVER_URL || 'https://github.com'
  const run = env.GITHUB_REPOSITORY && env.GITHUB_RUN_ID
  return {
    id,
    actor,
    url: run ? `${server}/${env.GITHUB_REPOSITORY}/actions/runs/${run}` : undefined,
    workflow: env.GITHUB_WORKFLOW_REF?.replace(/(\.ya?ml)@.*$/s, '$1') || undefined,
    runNumber: /^\d+$/.test(env.GITHUB_RUN_NUMBER ?? '') ? Number(env.GITHUB_RUN_NUMBER) : undefined,
  }
}

export function systemUser(env: NodeJS.ProcessEnv): string | undefined {
  try {
    return userInfo().username
  } catch {
    // A container may run under a uid that has no name.
    return env.USER || env.LOGNAME
  }
}

function gitUser(env: NodeJS.ProcessEnv): string | undefined {
  try {
    return execFileSync('git', ['config', 'user.name'], { env, stdio: 'pipe', encoding: 'utf8', timeout: 2000 }).trim()
  } catch {
    return undefined
  }
}
