import { HostError } from '../../host/host-error.ts'
import { restartsApp, type ServiceResult, type ServiceStep } from '../../host/services/service-result.ts'
import { passOwnChecks } from '../release/own-checks.ts'
import { isLost, type Run } from '../run/run.ts'
import type { Move } from './move.ts'

/** What the checks made of the release that a revert put back. */
interface Restored {
  /** Why it fails them. */
  unhealthy?: string | undefined
  proven?: boolean
}

export async function checkRestored(run: Run, move: Move): Promise<Restored> {
  const { member, from, to, backRunbook } = move
  if (!move.swapSent || !from || run.signal.aborted) return {}
  const ofNewRelease = member.report.health
  try {
    const question = { release: from, replaced: to }
    const { result, detail } = await passOwnChecks(run, member, backRunbook, question, run.signal)
    if (result !== 'unchecked') member.report.note = `The restored release passes its checks: ${detail}`
    return { proven: result === 'proven' }
  } catch (error) {
    if (isLost(error)) throw error
    return { unhealthy: run.signal.aborted ? undefined : (error as Error).message }
  } finally {
    member.report.health = ofNewRelease
  }
}

/** Closes the journal if the steps that failed had nothing to undo. Otherwise the revert has failed. */
export async function weighFailures(
  run: Run,
  move: Move,
  services: ServiceResult,
  { unhealthy, proven }: Restored,
): Promise<void> {
  const forward = move.services
  const wasInterrupted = move.startSent && !forward
  const tookEffect = (step: ServiceStep) =>
    wasInterrupted || (forward?.tried.includes(step) && !forward.failures.some((failure) => failure.step === step))
  // A restart that fails may have done half of its work, so the release's own always counts.
  const matters = (step: ServiceStep) =>
    restartsApp(step) ? !move.backRunbook.borrowsRestart || (tookEffect(step) && !proven) : tookEffect(step)
  const messages = services.failures.map(({ message }) => message).join(' ')
  if (unhealthy || move.before.journals.length > 0 || services.failures.some(({ step }) => matters(step))) {
    throw new HostError(`The files are back, but: ${messages} ${unhealthy ?? ''}`.trim(), services)
  }
  run.warn(`The files are back, but this fails after the revert too: ${messages}`, move.member)
  await move.member.host.closeJournal(move.member.host.run)
}
