import type { Build } from './builds.ts'
import type { Contender, Sample } from './contender.ts'

/** Readies one round, and returns how to take one contender's sample in it. */
export type Round = () => Promise<(contender: Contender) => Promise<Sample>>

/** The contenders take turns, and a different one goes first in each round. Warm-up rounds do not count. */
export async function race(contenders: Contender[], round: Round, rounds: number, warmUps = 0): Promise<void> {
  try {
    for (const contender of contenders) await contender.start()
    for (let n = -warmUps; n < rounds; n++) {
      const sampleOf = await round()
      const first = Math.abs(n) % contenders.length
      for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
        const sample = await sampleOf(contender)
        if (n >= 0) contender.samples.push(sample)
        console.error(`  ${n < 0 ? 'warm-up' : `round ${n + 1}`}  ${contender.label.padEnd(12)}${describe(sample)}`)
      }
    }
  } finally {
    await Promise.all(contenders.map((contender) => contender.stop()))
  }
}

export function changes(build: Build): Round {
  return async () => {
    const version = await build.next()
    return (contender) => contender.deploy(version)
  }
}

export function firstDeploys(buildOf: (contender: Contender) => Build): Round {
  return async () => async (contender) => {
    await contender.wipe()
    return contender.deploy(await buildOf(contender).next())
  }
}

export function rollbacks(build: Build): Round {
  return async () => async (contender) => {
    const good = await build.next()
    await contender.deploy(good)
    await contender.deploy(await build.next())
    return contender.rollBackTo(good)
  }
}

function describe({ seconds, kilobytes, skewMs, megabytes }: Sample): string {
  const memory = Number.isNaN(megabytes) ? '' : `, ${megabytes.toFixed(0)} MB of memory`
  return `${seconds.toFixed(2)} s, ${kilobytes.toFixed(0)} kB a host, ${skewMs.toFixed(1)} ms of skew${memory}`
}
