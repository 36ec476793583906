import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { userInfo } from 'node:os'
import type { RunOrigin } from '../host/state/records.ts'

/** Who runs this: the workflow run on GitHub, otherwise the git or system user. */
export function originOf(env: NodeJS.ProcessEnv, id: string = randomBytes(8).toString('hex')): RunOrigin {
  const actor = env.GITHUB_TRIGGERING_ACTOR || env.GITHUB_ACTOR || gitUser(env) || systemUser(env) || 'unknown'
  const repository = repositoryUrl(env)
  return {
    id,
    actor,
    url: repository && env.GITHUB_RUN_ID ? `${repository}/actions/runs/${env.GITHUB_RUN_ID}` : undefined,
    repositoryId: env.GITHUB_REPOSITORY_ID || undefined,
    workflow: env.GITHUB_WORKFLOW_REF?.replace(/(\.ya?ml)@.*$/s, '$1') || undefined,
    runNumber: /^\d+$/.test(env.GITHUB_RUN_NUMBER ?? '') ? Number(env.GITHUB_RUN_NUMBER) : undefined,
  }
}

export function repositoryUrl({ GITHUB_SERVER_URL, GITHUB_REPOSITORY }: NodeJS.ProcessEnv): string | undefined {
  return GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL || 'https://github.com'}/${GITHUB_REPOSITORY}` : undefined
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
