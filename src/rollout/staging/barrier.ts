import { folderOf } from '../../host/state/host-state.ts'
import { listNames } from '../../report/wording.ts'
import type { Context } from '../run/context.ts'
import type { Member } from '../run/member.ts'

/** Halts unless every host holds the complete release, with one digest: the given one, if the package is at hand. */
export function passBarrier({ run, members }: Context, id: string, expected: string | undefined): void {
  const digestOn = ({ state }: Member) => folderOf(state, id)?.info?.digest
  const digest = expected ?? members.map(digestOn).find(Boolean)
  const names = (some: Member[]) => listNames(some.map(({ report }) => report.name))
  const lacking = members.filter((member) => digestOn(member) === undefined)
  const differing = members.filter((member) => !lacking.includes(member) && digestOn(member) !== digest)
  const reasons = [
    lacking.length > 0 && `${id} is not staged on ${names(lacking)}. Stage it there first.`,
    differing.length > 0 && `${id} is another build on ${names(differing)}. Package and stage the build again.`,
  ].filter(Boolean)
  if (reasons.length > 0) throw run.refuse('barrier', `No host was swapped. ${reasons.join(' ')}`)
  run.note(`Barrier passed: every host holds ${id} (${digest?.slice(0, 12)}).`)
}
