import type { Fleet } from '../../fixture/index.ts'
import { Operator } from './operator.ts'
import type { Sequence, Step } from './sequence.ts'

const LAUNCH: Step = { action: 'deploy' }

/** Plays a sequence on new hosts made with APP_HOST. Rejects at the first broken promise, with all that led to it. */
export async function play(fleet: Fleet, { unsteady, steps }: Sequence): Promise<Operator> {
  const operator = new Operator(fleet, unsteady)
  const { terminal } = operator
  for (const [index, step] of [LAUNCH, ...steps].entries()) {
    terminal.transcript.push(`${index}. ${JSON.stringify(step)}`)
    await operator.take(step).catch((cause: Error) => {
      const story = [
        cause.message,
        `The unsteady host is web${unsteady + 1}.`,
        ...terminal.transcript,
        terminal.lastLog,
      ]
      throw new Error(story.join('\n'), { cause })
    })
  }
  return operator
}
