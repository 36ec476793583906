import { boolean, duration, type Kind, line, list, script, text, variables, verbatim, wholeNumber } from './kinds.ts'
import { parseBastion, parseHosts } from './parse/hosts.ts'
import { listItems, listWords } from './parse/lines.ts'
import { parseDeployPath, parseInnerPath, parseInnerPaths } from './parse/paths.ts'
import { parseReleaseName } from './parse/release.ts'
import { parseArtifactName, parseRevision, parseUser } from './parse/scalars.ts'
import { parseBatch, parseShard } from './parse/shares.ts'
import { parseHealthUrl, parseUrl } from './parse/url.ts'
import { parseWatch } from './parse/watch.ts'

export interface Setting<Value = unknown> {
  kind: Kind<Value>
  about: string
  /** As a user would write it. */
  default?: string
  /** `secret`: never in lockstep.yml or a flag. `run`: not in lockstep.yml. `file`: may also be read like a secret. */
  from?: 'secret' | 'run' | 'file'
}

const hosts = {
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

const connection = {
  'ssh-key': { kind: verbatim, from: 'secret', about: 'The private key. With no key or password, ssh-agent is used.' },
  'ssh-passphrase': {
    kind: verbatim,
    from: 'secret',
    about: 'The passphrase of an encrypted `ssh-key` or `bastion-key`.',
  },
  'ssh-password': { kind: verbatim, from: 'secret', about: 'The login password, for hosts that take no key.' },
  'known-hosts': {
    kind: list(String),
    from: 'file',
    about:
      'known_hosts lines or `SHA256:` fingerprints. The word `accept-any` turns the check off, with a warning. The CLI falls back to `~/.ssh/known_hosts`.',
  },
  bastion: {
    kind: text(parseBastion),
    about: 'A jump host, as `[user@]host[:port]`. All hosts share one connection to it.',
  },
  'bastion-key': { kind: verbatim, from: 'secret', about: 'The private key for the bastion, if it is not `ssh-key`.' },
  'proxy-command': {
    kind: line,
    about: 'A command that carries the SSH connection, such as `cloudflared access ssh --hostname %h`.',
  },
} as const

const build = {
  build: { kind: script, about: 'A command that makes the build, run on the runner.' },
  source: { kind: line, about: 'The folder whose contents ship.' },
  exclude: { kind: list(listItems), about: 'Patterns of files to leave out, as in `.gitignore`.' },
  archive: {
    kind: line,
    about: 'The package as a file: `package` writes it, and `stage`, `activate` and `deploy` read it.',
  },
  artifact: {
    kind: text(parseArtifactName),
    about:
      'The name of the artifact that carries the package when there is no `archive`: `lockstep`, or `lockstep-<environment>`, unless set. As an input, it beats an `archive` in the file. Action only.',
  },
} as const

const release = {
  release: {
    kind: text(parseReleaseName),
    from: 'run',
    about:
      'A release id, UTC `YYYYMMDDHHMMSS`. For `rollback` also a commit prefix; empty means the last good release before the live one.',
  },
  revision: {
    kind: text(parseRevision),
    from: 'run',
    about: 'The commit to record. `GITHUB_SHA` or the git HEAD, unless set.',
  },
  keep: {
    kind: wholeNumber(1, 1000),
    default: '5',
    about: 'How many good releases to keep. The live one and its fallback always stay.',
  },
  'shared-dirs': {
    kind: list(parseInnerPaths),
    about: 'Folders linked from `shared/` into each release, seeded once from the build.',
  },
  'shared-files': {
    kind: list(parseInnerPaths),
    about: 'Files linked from `shared/` into each release, seeded once from the build.',
  },
  assets: { kind: list(parseInnerPaths), about: 'Folders of content-hashed files that stay served across releases.' },
} as const

const hooks = {
  prepare: { kind: script, about: 'Runs in the new release on each host, before the barrier.' },
  migrate: { kind: script, about: 'Runs once, on the first `db` host, after the barrier and before any swap.' },
  restart: { kind: script, about: 'Runs on each host after every swap, reverts and rollbacks too.' },
  env: {
    kind: variables,
    from: 'file',
    about:
      '`NAME=value` lines for hooks. Values arrive unchanged, except that `$PATH`, `$HOME` and `~` are filled in in `PATH`.',
  },
  'hook-timeout': { kind: duration(1000), default: '10m', about: 'How long a hook may run before it is killed.' },
  'unicorn-pidfile': { kind: line, about: 'The pidfile of a unicorn master to upgrade in place after each swap.' },
  'unicorn-start': { kind: script, about: 'The command that starts unicorn when it is down.' },
} as const

const nginx = {
  nginx: { kind: boolean, default: 'true', about: 'Whether to test and reload nginx on `web` hosts after each swap.' },
  'nginx-test': { kind: script, about: 'Replaces `sudo -n nginx -t` (no sudo as root).' },
  'nginx-reload': { kind: script, about: 'Replaces `sudo -n nginx -s reload` (no sudo as root).' },
  'nginx-config': {
    kind: line,
    about: 'The site config that goes live with the release: `static`, `spa`, `php`, `proxy`, `versioned`, or a file.',
  },
  'server-name': { kind: list(listWords), about: 'The names of the site, for the templates and the certificate.' },
  'public-dir': {
    kind: text(parseInnerPath),
    about: 'The folder inside the release that the templates serve. The release itself, unless set.',
  },
  upstream: { kind: line, about: 'The socket or `host:port` of the app server, for the `proxy` and `php` templates.' },
  'tls-certificate': { kind: verbatim, from: 'file', about: 'The certificate and its chain, as PEM text.' },
  'tls-key': { kind: verbatim, from: 'secret', about: "The certificate's private key, as PEM text." },
} as const

const health = {
  'health-url': {
    kind: text(parseHealthUrl),
    about:
      "Fetched on each `web` host itself, with the URL's name as Host and SNI. A deploy needs this or `health-command`, or the word `none`.",
  },
  'health-expect': { kind: line, about: 'Text that the body or a header must hold, such as `$LOCKSTEP_REVISION`.' },
  'health-command': { kind: script, about: 'A check that runs in the release on each host.' },
  'health-timeout': { kind: duration(0), default: '30s', about: 'How long a host has to become healthy.' },
  watch: {
    kind: list(parseWatch),
    about: 'Further conditions: `port 6379`, `pidfile PATH`, `load < 2.8`, `memory < 75%`, `disk < 80%`, `monit NAME`.',
  },
  soak: {
    kind: duration(0),
    default: '0s',
    about: 'How long all checks must keep holding before the commit, or the next wave.',
  },
} as const

const run = {
  config: { kind: line, from: 'run', about: 'The settings file. `lockstep.yml` if there is one, unless set.' },
  environment: { kind: line, from: 'run', about: 'The section of `environments` in the settings file to use.' },
  batch: {
    kind: list(parseBatch),
    about: 'Wave sizes such as `1,25%`; the last one repeats. All hosts at once, unless set.',
  },
  lease: {
    kind: duration(1000),
    default: '30s',
    about: 'How long a host waits for a silent runner before it reverts and frees its lock.',
  },
  'lock-wait': { kind: duration(0), default: '5m', about: 'How long to wait for another run to finish.' },
  force: {
    kind: boolean,
    default: 'false',
    from: 'run',
    about:
      'Lets an older workflow run deploy over a newer one. A rollback skips the health checks, goes on past a failing nginx preflight, and may use an inherited folder that was never seen live.',
  },
  reason: {
    kind: text((reason) => reason.replace(/\s+/g, ' ')),
    from: 'run',
    about: 'Text for the history, or for why deploys are locked.',
  },
  'notify-url': {
    kind: text((url) => parseUrl(url, 'https://hooks.example.com/abc')),
    from: 'secret',
    about: 'A webhook that is told of a revert, a split or a rollback.',
  },
} as const

/** The one schema behind the Action's inputs, the CLI's flags, the keys of lockstep.yml and the reference page. */
export const SCHEMA = { ...hosts, ...connection, ...build, ...release, ...hooks, ...nginx, ...health, ...run }

export type SettingName = keyof typeof SCHEMA
export const SETTING_NAMES = Object.keys(SCHEMA) as SettingName[]

export const GROUPS = {
  Hosts: hosts,
  Connection: connection,
  Build: build,
  Release: release,
  Hooks: hooks,
  nginx,
  Health: health,
  Run: run,
}

export function isSettingName(name: string): name is SettingName {
  return Object.hasOwn(SCHEMA, name)
}

export function settingOf(name: SettingName): Setting {
  return SCHEMA[name]
}

/** The variable from which the CLI reads a secret. */
export function variableOf(name: SettingName): string {
  return `LOCKSTEP_${name.toUpperCase().replaceAll('-', '_')}`
}

export function fitsInFile(name: SettingName): boolean {
  const { from } = settingOf(name)
  return from !== 'secret' && from !== 'run'
}
