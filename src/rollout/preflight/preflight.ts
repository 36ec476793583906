import type { Build } from '../../build/build.ts'
import type { Package } from '../../build/package-archive.ts'
import { hasRole } from '../../host/host-spec.ts'
import { liveRef } from '../../host/state/host-state.ts'
import type { HostConfig } from '../../nginx/host-config.ts'
import { includeLine, includesSite } from '../../nginx/include.ts'
import type { NginxSettings } from '../../nginx/nginx-settings.ts'
import type { Problem } from '../../report/report.ts'
import {
  layoutProblems,
  type SharedPath,
  sharedPaths,
  sharedProblem,
  spaceProblems,
} from '../decisions/host-problems.ts'
import { twinProblem } from '../decisions/twins.ts'
import type { Context } from '../run/context.ts'
import type { Member } from '../run/member.ts'
import { Halt, type Run } from '../run/run.ts'
import { holdsPackage } from '../staging/staging.ts'
import { checkEditedConfig, checkTlsPath } from './site-config.ts'
import { checkSystemd } from './systemd.ts'

export interface PreflightScope {
  /** Set when this build is to be staged. */
  build?: Build | undefined
  /** The release is on the host already, and needs no room. */
  isStaged?: (member: Member) => boolean
  shared?: SharedPath[]
  /** A failing nginx test or sudo rule is only a warning. */
  lenient?: boolean
  /** The run replaces the managed site config, so a fault in the live one does not stand in its way. */
  replacesConfig?: boolean
  /** The release that is to go live, if the host has it already. */
  target?: (member: Member) => string | undefined
  onHostConfig?: (member: Member, config: HostConfig | undefined) => void
}

type Scope = PreflightScope & { nginx: NginxSettings }
type Finding = Pick<Problem, 'message' | 'output'>

export function stagingScope({ settings }: Context, shipped: Package): PreflightScope {
  const isStaged = (member: Member) => holdsPackage(member, shipped)
  return { build: shipped.build, isStaged, shared: sharedPaths(settings.release) }
}

/** Finds what would fail later, on every host, before anything is sent. Writes nothing. */
export async function preflight(context: Context, wanted: PreflightScope = {}): Promise<void> {
  const { run, settings, members } = context
  const byFolder = new Map(members.toReversed().map((member) => [member.state.folderIdentity ?? member, member]))
  const scope = { nginx: settings.nginx, replacesConfig: settings.nginx.site !== undefined, ...wanted }
  await run.each(members, 'preflight', async (member, signal) => {
    const { state, report } = member
    const room = scope.build && !scope.isStaged?.(member) ? spaceProblems(state, scope.build) : []
    const first = byFolder.get(state.folderIdentity ?? member) ?? member
    const twins = first === member ? [] : [twinProblem(state.path, first.report.name)]
    const findings: Finding[] = [
      ...[...layoutProblems(state), ...twins, ...room].map((message) => ({ message })),
      ...checkEditedConfig(context, member, scope.target?.(member)),
      ...checkTlsPath(context, member),
      ...(await checkShared(run, member, scope, signal)),
      ...(await checkSystemd(context, member, scope.target?.(member), signal)),
      ...(await checkServices(run, member, scope, signal)),
    ]
    for (const finding of findings) run.problem({ host: report.name, phase: 'preflight', ...finding })
    if (findings.length > 0) throw new Halt()
    run.done(member, 'preflight', 'ready')
  })
}

async function checkShared(
  run: Run,
  member: Member,
  { shared = [], build }: PreflightScope,
  signal: AbortSignal,
): Promise<Finding[]> {
  if (shared.length === 0) return []
  const found = await member.host.surveyShared(
    shared.map(({ path }) => path),
    signal,
  )
  return shared.flatMap((path, index) => {
    const state = found[index] ?? { present: false }
    if (state.real === 'inside' && !state.present) {
      run.warn(
        `${path.path} is shared from now on, and starts from the build. What the live release holds there stays in that release.`,
        member,
      )
    }
    const message = sharedProblem(member.state, path, state, build)
    return message ? [{ message }] : []
  })
}

async function checkServices(run: Run, member: Member, scope: Scope, signal: AbortSignal): Promise<Finding[]> {
  const { host, state } = member
  if (!hasRole(host.spec, 'web')) return []
  const { failures, output } = await host.preflightServices(liveRef(state), signal)
  const [failure] = failures
  if (failure) {
    const ownConfig =
      scope.replacesConfig && failure.step === 'nginx-test' && output.includes(`${state.path}/nginx.conf`)
    if (!scope.lenient && !ownConfig) return [{ message: failure.message, output: output.trim() || undefined }]
    run.warn(`Going on, although ${failure.message}`, member)
  }
  if (!scope.nginx.site && !scope.onHostConfig) return []
  const config = await host.readNginxConfig(output)
  scope.onHostConfig?.(member, config)
  if (!scope.nginx.site) return []
  const included = config && includesSite(config, state.path)
  const advice = `Add this line to the http block of nginx's config: ${includeLine(state.path)}`
  if (included === undefined)
    run.warn(`nginx's config is not readable, so the include could not be checked. If it is missing: ${advice}`, member)
  return included === false
    ? [{ message: `nginx does not include the site config that Lockstep writes. ${advice}` }]
    : []
}
