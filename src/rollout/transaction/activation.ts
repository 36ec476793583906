import type { HealthTarget } from '../../health/checks.ts'
import { hasRole } from '../../host/host-spec.ts'
import { folderOf, releaseRef } from '../../host/state/host-state.ts'
import type { Settings } from '../../settings/settings.ts'
import { nextSequence } from '../decisions/lineage.ts'
import type { Patience } from '../recovery/repair.ts'
import { runHook } from '../release/hooks.ts'
import { renderFor, versionedDir } from '../release/site.ts'
import type { Member, Run } from '../run/run.ts'
import type { Destination } from './move.ts'
import { transact } from './transaction.ts'

export interface Activation extends Pick<Settings, 'release' | 'hooks' | 'nginx' | 'health' | 'batch' | 'reason'> {
  id: string
  patience: Patience
  locate?: (member: Member) => HealthTarget['locate']
}

/** From the barrier to the commit, for a release that every host holds. */
export async function activateRelease(run: Run, members: Member[], activation: Activation): Promise<void> {
  const { health, batch, reason, release, patience } = activation
  const destinations = members.map((member) => destinationOf(run, member, activation))
  await migrate(run, destinations, activation)
  const sequence = nextSequence(members.map(({ state }) => state))
  await transact(run, {
    kind: 'deploy',
    destinations,
    sequence,
    health,
    batch,
    reason,
    assets: release.assets,
    ...patience,
  })
}

function destinationOf(run: Run, member: Member, { id, nginx, release, locate }: Activation): Destination {
  const { host, state } = member
  const to = releaseRef(state, id)
  const info = folderOf(state, id)?.info
  const config = renderFor(member, to, nginx, release.assets)
  if (state.hasSiteConfig && !config && !info?.awaited)
    run.warn('nginx-config is not set, so the site config that is live stays as it is.', member)
  const certificate =
    nginx.certificate && hasRole(host.spec, 'web')
      ? { ...nginx.certificate, serverName: nginx.site?.serverNames[0] }
      : undefined
  return {
    member,
    to,
    config,
    certificate,
    publicDir: nginx.site ? versionedDir(nginx) : info?.publicDir,
    locate: locate?.(member),
  }
}

async function migrate(run: Run, destinations: Destination[], { hooks }: Activation): Promise<void> {
  if (hooks.migrate === undefined) return
  const first = destinations.find(({ member }) => hasRole(member.host.spec, 'db'))
  if (!first) throw run.refuse('migrate', 'migrate needs a host with the role db, and this run has none.')
  await run.each([first.member], 'migrate', async (member, signal) => {
    await runHook(run, member, 'migrate', hooks, first.to, signal)
    run.done(member, 'migrate', 'done')
  })
}
