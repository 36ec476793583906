import { type HostConfig, patternOf } from './host-config.ts'
import { isSiteFile, namesSite } from './include.ts'
import { type Directive, flatten, parseConfig, quote } from './syntax.ts'

/** A server block or a block inside one, then the blocks around it, from the inside out. */
export type Scope = [Directive, ...Directive[]]

export interface SiteSources {
  /** The `nginx-config` file as it was written, with its variables not filled in. */
  shipped?: { file: string; text: string }
  host?: HostConfig
  path: string
}

export interface SiteView {
  /** The scopes of the servers that belong to the deploy path. An `include` that is left in one could not be read. */
  scopes: Scope[]
  /** Every site's servers, in nginx's order. */
  servers: Directive[]
  upstreamNames: string[]
  /** The directives of the config that Lockstep manages, as opposed to the host's own. */
  managed: Set<Directive>
}

const MAX_DIRECTIVES = 200_000

/** The config as nginx would see it after a deploy, narrowed to this site so that its neighbours draw no warnings. */
export function viewSite(sources: SiteSources): SiteView {
  const { tree, managed } = assemble(sources)
  const scopes = scopesIn(tree, [])
  const upstreams = flatten(tree).filter(({ name }) => name === 'upstream')
  const mentionsPath = (block: Directive): boolean =>
    flatten([block]).some(({ args }) => args.some((arg) => `${arg}/`.includes(`${sources.path}/`)))
  const ownUpstreams = upstreams.filter(mentionsPath).map(({ args }) => args[0])
  const usesOwnUpstream = ({ name, args }: Directive): boolean =>
    name.endsWith('_pass') && ownUpstreams.includes(args[0]?.replace(/^\w+:\/\/|\/.*/g, ''))

  const servers = scopes.map(([block]) => block).filter(({ name }) => name === 'server')
  const own = servers.filter(
    (server) => mentionsPath(server) || flatten([server]).some((inner) => managed.has(inner) || usesOwnUpstream(inner)),
  )
  const chosen = new Set(own.length > 0 ? own : servers)
  return {
    scopes: scopes.filter((scope) => scope.some((block) => chosen.has(block))),
    servers,
    upstreamNames: upstreams.flatMap(({ args }) => args),
    managed,
  }
}

/** The directives of that name which apply: nginx takes all of them from the innermost block that has any. */
export function inEffect(scope: Directive[], name: string): Directive[] {
  const levels = scope.map(({ block = [] }) => block.filter((directive) => directive.name === name))
  return levels.find((level) => level.length > 0) ?? []
}

function scopesIn(directives: Directive[], outer: Directive[]): Scope[] {
  return directives.flatMap((directive) => {
    if (!directive.block || directive.name === 'stream' || directive.name === 'mail') return []
    const scope: Scope = [directive, ...outer]
    return [scope, ...scopesIn(directive.block, scope)]
  })
}

function assemble({ shipped, host, path }: SiteSources): { tree: Directive[]; managed: Set<Directive> } {
  const managed = new Set<Directive>()
  let budget = MAX_DIRECTIVES

  const expand = (directives: Directive[], trail: string[]): Directive[] =>
    directives.flatMap((directive) => {
      if (budget-- < 0) return []
      if (directive.block) return [{ ...directive, block: expand(directive.block, trail) }]
      return directive.name === 'include' && host ? included(directive, host, trail) : [directive]
    })

  const site = (live: Directive[] | undefined, trail: string[]): Directive[] => {
    // Before the first deploy, a bare server stands in for the template, to show what it would inherit.
    const standIn = parseConfig(`${path}/nginx.conf`, `server { root ${quote(`${path}/current`)}; }`).directives
    const directives = expand(shipped ? shippedDirectives(shipped, path) : (live ?? standIn), trail)
    for (const directive of flatten(directives)) managed.add(directive)
    return directives
  }

  const included = (include: Directive, config: HostConfig, trail: string[]): Directive[] => {
    const pattern = patternOf(include, config)
    if (trail.includes(pattern)) return []
    const inner = [...trail, pattern]
    const { files = [], complete = false } = config.inclusions.get(pattern) ?? {}
    const named = namesSite(pattern, config, path)
    const live =
      files.find((file) => isSiteFile(file, config, path)) ??
      (named && files.length === 1 && !pattern.includes('*') ? files[0] : undefined)
    return [
      ...files.filter((file) => file !== live).flatMap((file) => expand(file.config.directives, inner)),
      ...(live || named ? site(live?.config.directives, inner) : []),
      ...(complete ? [] : [include]),
    ]
  }

  const tree = expand(host?.inclusions.get(host.mainFile)?.files[0]?.config.directives ?? [], [])
  return { tree: shipped && managed.size === 0 ? [...tree, ...site(undefined, [])] : tree, managed }
}

function shippedDirectives(shipped: { file: string; text: string }, path: string): Directive[] {
  const { directives } = parseConfig(shipped.file, shipped.text.replace(/^\uFEFF/, ''))
  const fill = (arg: string): string =>
    arg.replace(/\$\{?LOCKSTEP_(SHARED_)?PATH\b\}?/g, (_, shared) => (shared ? `${path}/shared` : path))
  for (const directive of flatten(directives)) directive.args = directive.args.map(fill)
  return directives
}
