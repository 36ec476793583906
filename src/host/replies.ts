import type { HookResult, ServiceResult, ServiceStep } from './host.ts'
import { HostError } from './host-error.ts'
import { type Reply, sectionsOf, textOf } from './shell.ts'

/** Throws the host's own explanation, or else says what could not be done. */
export function expectSuccess(reply: Reply, action: string): Reply {
  if (reply.status === 0) return reply
  throw new HostError(textOf(reply, 'error') ?? `Could not ${action} (exit ${reply.status}).`, { output: reply.output })
}

export function factsOf(reply: Reply, name: string): string[] {
  return sectionsOf(reply, name).map((body) => body.toString().trim())
}

export function hookResult(reply: Reply): HookResult {
  return { status: reply.status, output: reply.output, timedOut: textOf(reply, 'timed-out') !== undefined }
}

export function hookFailure(name: string, { status, timedOut }: HookResult): string {
  if (timedOut && status === 124)
    return `${name} did not finish in time, and was killed with its children. Raise hook-timeout if it needs longer.`
  const hint =
    ' A command was not found. Hooks run in a non-login sh, without nvm or rbenv: extend PATH in env, as in PATH=$HOME/.rbenv/shims:$PATH'
  return `${name} failed with exit ${status}.${status === 127 ? hint : ''}`
}

export function serviceResult(reply: Reply, user: string): ServiceResult {
  const failures = factsOf(reply, 'failed').map((fact) => {
    const [step, status] = fact.split(' ') as [ServiceStep, string]
    return { step, message: explain(step, { ...hookResult(reply), status: Number(status) }, user) }
  })
  if (failures.length === 0) expectSuccess(reply, 'restart the services')
  const tried = factsOf(reply, 'step') as ServiceStep[]
  return { tried, failures, unconfirmed: textOf(reply, 'unconfirmed') !== undefined, output: reply.output }
}

function explain(step: ServiceStep, result: HookResult, user: string): string {
  const sudoers = `Add this line with visudo: ${user} ALL=(root) NOPASSWD: /usr/sbin/nginx -t, /usr/sbin/nginx -s reload`
  switch (step) {
    case 'restart':
      return hookFailure(step, result)
    case 'no-restart':
      return 'that run restarted the app, and this one has neither restart nor unicorn-pidfile to do the same.'
    case 'unicorn':
      return 'unicorn cannot be moved to the release.'
    case 'sudo':
      return `sudo does not allow "nginx -s reload". ${sudoers}`
    case 'nginx-workers':
      return 'nginx accepted the reload, but no new workers took over, so the old config is still running. Its error log says why: often a port that it cannot bind.'
    default:
      // Only the advice depends on the wording.
      if (/^(sudo|Sorry)\b|sudoers/m.test(result.output))
        return `${step} failed, as sudo refused it. ${sudoers} (or set nginx: false on a host without nginx)`
      return result.status === 127
        ? `${step} failed: a command was not found. Set ${step}, or nginx: false.`
        : hookFailure(step, result)
  }
}
