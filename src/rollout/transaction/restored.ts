import { HostError } from '../../host/host-error.ts'
import { restartsApp, type ServiceResult, type ServiceStep } from '../../host/services/service-result.ts'
import { passOwnChecks } from '../release/own-checks.ts'
import { isLost, type Run } from '../run/run.ts'
import type { Move } from './move.ts'

/** Resolves with the reason if the release that a revert put back fails its checks. */
export async function checkRestored(run: Run, move: Move): Promise<string | undefined> {
  const { member, from, to, backRunbook } = move
  if (!move.swapSent || !from || run.signal.aborted) return undefined
  const ofNewRelease = member.report.health
  try {
    const question = { release: from, replaced: to }
    const { result, detail } = await passOwnChecks(run, member, backRunbook, question, run.signal)
    if (result !== 'unchecked') member.report.note = `The restored release passes its checks: ${detail}`
    return undefined
  } catch (error) {
    if (isLost(error)) throw error
    return run.signal.aborted ? undefined : (error as Error).message
  } finally {
    member.report.health = ofNewRelease
  }
}

/** Closes the journal if the steps that failed had nothing to undo. Otherwise the revert has failed. */
export async function weighFailures(
  run: Run,
  move: Move,
  services: ServiceResult,
  unhealthy: string | undefined,
): Promise<void> {
  const forward = move.services
  const wasInterrupted = move.startSent && !forward
  const tookEffect = (step: ServiceStep) =>
    wasInterrupted || (forward?.tried.includes(step) && !forward.failures.some((failure) => failure.step === step))
  // A restart that fails may have done half of its work, so the release's own always counts.
  const matters = (step: ServiceStep) => tookEffect(step) || (restartsApp(step) && !move.backRunbook.borrowsRestart)
  const messages = services.failures.map(({ message }) => message).join(' ')
  if (unhealthy || move.before.journals.length > 0 || services.failures.some(({ step }) => matters(step))) {
    throw new HostError(`The files are back, but: ${messages} ${unhealthy ?? ''}`.trim(), services)
  }
  run.warn(`The files are back, but this fails after the revert too: ${messages}`, move.member)
  await move.member.host.closeJournal(move.member.host.run)
}
