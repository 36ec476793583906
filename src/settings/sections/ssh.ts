import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { InputError } from '../../input-error.ts'
import { type KnownHosts, parseKnownHosts } from '../../ssh/known-hosts.ts'
import { type PrivateKey, readPrivateKey } from '../../ssh/private-key.ts'
import type { SshSettings } from '../../ssh/ssh-settings.ts'
import { type Draft, GIVEN_RANK } from '../draft.ts'
import { collect } from '../parse/lines.ts'
import { readTextFile } from '../text-file.ts'
import { endpointOf } from './fleet.ts'

export const MOST_KNOWN_HOSTS_BYTES = 16 * 1024 * 1024

/** A pull request from a fork gets no secrets, so `check` does without the hosts then. */
export function needsConnection({ command, ranks, env, frontEnd }: Draft): boolean {
  if (command !== 'check') return command !== 'package'
  if (ranks.has('ssh-key') || ranks.has('ssh-password')) return true
  // Some runners have an agent of their own. A step that means to use one is given known-hosts.
  const meansAgent = frontEnd === 'cli' || ranks.get('known-hosts') === GIVEN_RANK
  return Boolean(env.SSH_AUTH_SOCK) && meansAgent && ranks.has('hosts')
}

export function sshOf(draft: Draft): SshSettings | undefined {
  const { values, ranks, problems } = draft
  const hasOwn = ranks.has('ssh-key') || ranks.has('ssh-password')
  const agentSocket = hasOwn ? undefined : draft.env.SSH_AUTH_SOCK || undefined
  if (!hasOwn && !agentSocket) problems.push(noCredentials(draft))

  const bastion = values.bastion && endpointOf(values.bastion, draft)
  if (bastion?.user === '') problems.push('bastion: it has no login. Set user, or write it as user@host.')
  if (ranks.has('bastion-key') && !ranks.has('bastion')) draft.warnings.push('bastion-key is unused without bastion.')

  const key = keyOf('ssh-key', draft)
  const bastionKey = bastion && keyOf('bastion-key', draft)
  const knownHosts = collect(problems, () => knownHostsOf(draft))
  const [password, proxyCommand] = [values['ssh-password'], values['proxy-command']]
  return knownHosts && { key, password, agentSocket, knownHosts, bastion, bastionKey, proxyCommand }
}

function noCredentials({ frontEnd }: Draft): string {
  return frontEnd === 'cli'
    ? 'ssh-key: there is no key, password or ssh-agent. Pass --ssh-key-file, set LOCKSTEP_SSH_KEY, or start ssh-agent and run ssh-add.'
    : 'ssh-key: it is empty, and there is no password or ssh-agent. Check that the secret exists and is passed to this job.'
}

function keyOf(name: 'ssh-key' | 'bastion-key', { values, problems }: Draft): PrivateKey | undefined {
  const text = values[name]
  return text === undefined ? undefined : collect(problems, () => readPrivateKey(name, text, values['ssh-passphrase']))
}

function knownHostsOf(draft: Draft): KnownHosts | undefined {
  const text = draft.values['known-hosts']
  if (draft.ranks.has('known-hosts')) return text === undefined ? undefined : parseKnownHosts(text)

  const file = join(draft.env.HOME || homedir(), '.ssh', 'known_hosts')
  const own = draft.frontEnd === 'cli' && existsSync(file) ? readTextFile(file, file, MOST_KNOWN_HOSTS_BYTES) : ''
  if (own.trim()) return parseKnownHosts(own)
  const how = draft.frontEnd === 'cli' ? 'pass it with --known-hosts-file' : 'give it as known-hosts'
  throw new InputError(
    `known-hosts: it is not set, so the hosts cannot be verified. Check the output of "ssh-keyscan HOST" and ${how}.`,
  )
}
