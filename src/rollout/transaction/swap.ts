import type { Run } from '../run/run.ts'
import { GRACE_MS, type Move } from './move.ts'

export async function swapWave(run: Run, wave: Move[]): Promise<void> {
  const times: number[] = []
  const swap = async (move: Move, signal: AbortSignal) => {
    move.swapSent = true
    await move.member.host.swap(signal)
    times.push(performance.now())
    move.member.report.after = move.to.name
  }
  // Nothing is logged until all have answered: printing would add to the skew that is measured.
  await run.each(wave, 'swap', swap, GRACE_MS)
  const skew = Math.round(Math.max(...times) - Math.min(...times))
  run.report.swapSkewMs = Math.max(run.report.swapSkewMs ?? 0, skew)
  for (const move of wave) run.done(move.member, 'swap', `current is ${move.to.name}`)
}
