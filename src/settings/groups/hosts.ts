import { list, text } from '../kinds.ts'
import { parseHosts } from '../parse/hosts.ts'
import { listWords } from '../parse/lines.ts'
import { parseDeployPath } from '../parse/paths.ts'
import { parseUser } from '../parse/scalars.ts'
import { parseShard } from '../parse/shares.ts'

export const hosts = {
  hosts: {
    kind: list(parseHosts),
    from: 'file',
    about:
      '`[user@]host[:port]`, each optionally followed by `name=`, `role=` and `path=`. By line or comma, or a JSON array.',
  },
  user: {
    kind: text(parseUser),
    about: 'The login for hosts that name none. The CLI falls back to your own user name.',
  },
  'run-as': { kind: text(parseUser), about: 'A user to act as on the hosts, through `sudo -n`.' },
  path: {
    kind: text(parseDeployPath),
    about: 'The folder on the hosts that holds `current`, `releases` and `shared`. Absolute, or under `~/`.',
  },
  'skip-hosts': { kind: list(listWords), about: 'Hosts to leave out, by name or address.' },
  shard: { kind: text(parseShard), from: 'run', about: 'For `stage`: the share of the hosts to take, such as `2/4`.' },
} as const
