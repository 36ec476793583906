import { hasRole } from '../../host/host-spec.ts'
import { runHook } from '../release/hooks.ts'
import type { Context } from '../run/context.ts'
import type { Move } from './move.ts'

export async function migrate({ run, settings: { hooks } }: Context, moves: Move[]): Promise<void> {
  if (hooks.migrate === undefined) return
  const first = moves.find(({ member }) => hasRole(member.host.spec, 'db'))
  if (!first) throw run.refuse('migrate', 'migrate needs a host with the role db, and this run has none.')
  await run.each([first], 'migrate', async ({ member, to }, signal) => {
    await runHook(run, member, 'migrate', hooks, to, signal)
    run.done(member, 'migrate', 'done')
  })
}
