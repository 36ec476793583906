import { InputError } from '../../input-error.ts'
import { type ScannedKey, scanHostKeys } from '../../ssh/scan-host-keys.ts'
import type { Endpoint } from '../../ssh/ssh-settings.ts'
import type { Dialogue } from './dialogue.ts'

const SCANS_AT_ONCE = 8
const BY_HAND = 'Or pass the keys with --known-hosts-file.'

/** Fetches the hosts' keys and shows their fingerprints. Returns known_hosts lines once they are confirmed. */
export async function confirmHostKeys(hosts: Endpoint[], dialogue: Dialogue, trusting: boolean): Promise<string> {
  const keys = await scanAll(hosts)
  const width = Math.max(...hosts.map(({ name }) => name.length))
  const rows = hosts.flatMap((host) =>
    (keys.get(host) ?? []).map(({ fingerprint, type }) => `  ${host.name.padEnd(width)}  ${fingerprint}  ${type}`),
  )
  dialogue.say('', 'The hosts show these keys:', ...rows, 'A host prints its own with:')
  dialogue.say('  for key in /etc/ssh/ssh_host_*.pub; do ssh-keygen -lf "$key"; done')

  if (!trusting && !/^y(es)?$/i.test((await dialogue.ask('Are they the same? [y/N]:')) ?? '')) {
    throw new InputError(
      `known-hosts: the keys were not confirmed. Compare them and answer yes, or pass --yes. ${BY_HAND}`,
    )
  }
  return [...new Set(hosts.flatMap((host) => keys.get(host) ?? []).map(({ line }) => line))].join('\n')
}

async function scanAll(hosts: Endpoint[]): Promise<Map<Endpoint, ScannedKey[]>> {
  const keys = new Map<Endpoint, ScannedKey[]>()
  const problems: string[] = []
  const queue = hosts.values()
  const scan = async (): Promise<void> => {
    for (const host of queue) {
      try {
        keys.set(host, await scanHostKeys(host))
      } catch (error) {
        problems.push(`${host.name}: its keys could not be fetched. ${(error as Error).message} ${BY_HAND}`)
      }
    }
  }
  await Promise.all(Array.from({ length: SCANS_AT_ONCE }, scan))
  if (problems.length > 0) throw new InputError(...problems)
  return keys
}
