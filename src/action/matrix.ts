/** GitHub refuses a larger matrix. */
const MOST_JOBS = 256
/** The Free plan runs 20 jobs at once. More would queue, and each costs a runner's start. */
const MOST_JOBS_BY_DEFAULT = 20

/**
 * A `strategy.matrix` of stage jobs whose shards cover the fleet. It names no host, because `hosts` may be a secret
 * and GitHub drops a job output that holds one. One shard covers a fleet of unknown size.
 */
export function stageMatrix(hostCount: number, askedFor?: number): { shard: string[] } {
  const count = Math.max(1, Math.min(askedFor ?? Math.min(hostCount, MOST_JOBS_BY_DEFAULT), MOST_JOBS))
  return { shard: Array.from({ length: count }, (_, index) => `${index + 1}/${count}`) }
}
