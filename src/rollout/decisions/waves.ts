import type { WaveSize } from '../../settings/settings.ts'

/** The last size repeats. A percentage is of the whole fleet, rounded up. */
export function planWaves<T>(hosts: T[], batch: WaveSize[]): T[][] {
  const waves: T[][] = []
  for (let start = 0; start < hosts.length; ) {
    const size = batch[waves.length] ?? batch.at(-1) ?? { hosts: hosts.length }
    const count = Math.max(1, 'hosts' in size ? size.hosts : Math.ceil((hosts.length * size.percent) / 100))
    waves.push(hosts.slice(start, start + count))
    start += count
  }
  return waves
}
