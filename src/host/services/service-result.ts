import type { HookResult, ServiceResult, ServiceStep } from '../host.ts'
import { expectSuccess, factsOf, type Reply, textOf } from '../session/shell.ts'
import { hookFailure, hookResult } from './hook-result.ts'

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
