import { hasRole } from '../../host/host-spec.ts'
import type { Migration } from '../../host/state/host-state.ts'
import { succeeded } from '../../report/report.ts'
import { HookFailure, runHook } from '../release/hooks.ts'
import type { Context } from '../run/context.ts'
import type { Member } from '../run/member.ts'
import type { Move } from './move.ts'

export async function migrate(context: Context, moves: Move[]): Promise<void> {
  const { run } = context
  const { hooks } = context.settings
  if (hooks.migrate === undefined) return
  const first = moves.find(({ member }) => hasRole(member.host.spec, 'db'))
  if (!first) throw run.refuse('migrate', 'migrate needs a host with the role db, and this run has none.')
  await run.each([first], 'migrate', async ({ member, to, transaction }, signal) => {
    const record = { ...transaction, at: new Date().toISOString() }
    const migration: Migration = { ...record, progress: 'started' }
    member.state = { ...member.state, migrations: [...member.state.migrations, migration] }
    warnIfRunFails(context, member, migration)
    await runHook(run, member, 'migrate', hooks, to, signal, record).catch((error: unknown) => {
      if (!(error instanceof HookFailure)) member.mayStillRunHook = usesSudo(hooks.migrate)
      else if (!error.timedOut) migration.progress = 'failed'
      throw error
    })
    migration.progress = 'applied'
    run.done(member, 'migrate', 'done')
  })
}

/** A run that fails takes back everything but its migration, so its report must say what became of that. */
export function warnIfRunFails({ run, settings, atEnd }: Context, member: Member, migration: Migration): void {
  const sudo = usesSudo(settings.hooks.migrate) ? ' What it started with sudo may still be running.' : ''
  const advice = 'Look at the database before you deploy again.'
  const fates = {
    started: `was cut short, and may be partly applied.${sudo} ${advice}`,
    failed: `failed, and may be partly applied. ${advice}`,
    applied: 'stays applied, although the run failed. The release that is live has to work with it.',
  }
  atEnd(() => {
    if (!succeeded(run.report.status)) run.warn(`The migration of ${migration.to} ${fates[migration.progress]}`, member)
  })
}

function usesSudo(script = ''): boolean {
  return /\bsudo\b/.test(script)
}
