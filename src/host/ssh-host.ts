import { gunzipSync } from 'node:zlib'
import type { Dialer } from '../ssh/link.ts'
import type {
  ArmOrder,
  HookCall,
  HookResult,
  Host,
  Inheritance,
  ReleaseAudit,
  Restart,
  ServiceResult,
  SharedPathState,
  StageOrder,
  TidyOrder,
  TidyResult,
} from './host.ts'
import { HostError } from './host-error.ts'
import type { HostSpec } from './host-spec.ts'
import { armFields, releaseFields, restartFields } from './request-fields.ts'
import { hookResult } from './services/hook-result.ts'
import { processFields } from './services/process-record.ts'
import { type HostNginx, hostNginxIn } from './services/read-nginx-config.ts'
import { serviceResult } from './services/service-result.ts'
import { type CallOptions, RemoteShell } from './session/remote-shell.ts'
import { LARGEST_REPLY } from './session/reply-collector.ts'
import { SessionKeeper } from './session/session-keeper.ts'
import { type SessionSettings, seconds } from './session/session-preamble.ts'
import { expectSuccess, type Fields, factsOf, type Reply, sectionsOf, textOf } from './session/shell.ts'
import { readAudit, readInheritance } from './staging/audit.ts'
import { DISK_WORK_MS, digestOf, Stager } from './staging/stager.ts'
import type { HostState, ReleaseRef } from './state/host-state.ts'
import { parseSurvey } from './state/parse-survey.ts'
import { entryName, type Freeze, type LockOwner, type ReleaseInfo, type Transaction } from './state/records.ts'
import { tidyResult } from './state/tidy-result.ts'

export interface SshHostOptions extends SessionSettings {
  /** The run will stage a release. */
  uploads: boolean
  /** The live release's manifest comes with the lock, which saves a round trip. One host can do that for the fleet. */
  bringsManifest: boolean
  onReconnect: (cause: string) => void
}

// The host enforces its own time limits. The runner's are only for a host that fails to.
const MARGIN_MS = 30_000

/** The typed client of the host scripts. */
export class SshHost implements Host {
  readonly spec: HostSpec
  readonly run: string
  readonly shell: RemoteShell
  readonly #options: SshHostOptions
  readonly #keeper: SessionKeeper
  readonly #stager: Stager
  #wantsManifest: boolean
  #lockReply: Reply | undefined

  constructor(dialer: Dialer, options: SshHostOptions) {
    this.spec = options.spec
    this.run = options.run
    this.#options = options
    this.#wantsManifest = options.bringsManifest
    this.#keeper = new SessionKeeper(dialer, options, options.onReconnect)
    this.shell = new RemoteShell(this.#keeper)
    this.#stager = new Stager(this.#keeper, this.shell, options)
  }

  bytesSent(): number {
    return this.#keeper.bytesSent()
  }

  close(): void {
    this.#keeper.close()
  }

  async survey(signal?: AbortSignal): Promise<HostState> {
    return parseSurvey(await this.shell.request('survey', {}, { signal }))
  }

  async surveyShared(paths: string[], signal: AbortSignal): Promise<SharedPathState[]> {
    const reply = expectSuccess(
      await this.shell.request('survey_shared', {}, { items: paths, signal }),
      'look at the shared paths',
    )
    const [present, real] = [factsOf(reply, 'present'), factsOf(reply, 'real')]
    return paths.map((_, index) => ({ present: present[index] === 'yes', real: real[index] || undefined }))
  }

  async readManifest(id: string, signal: AbortSignal): Promise<Buffer | undefined> {
    const brought = this.#lockReply && textOf(this.#lockReply, 'manifest-of') === id ? this.#lockReply : undefined
    this.#lockReply = undefined
    const [packed] = sectionsOf(
      brought ?? (await this.shell.request('read_manifest', { release: id }, { signal })),
      'manifest',
    )
    try {
      return packed && gunzipSync(packed, { maxOutputLength: LARGEST_REPLY })
    } catch {
      return undefined
    }
  }

  async preflightServices(
    live: ReleaseRef | undefined,
    items: string[],
    signal: AbortSignal,
  ): Promise<ServiceResult & { nginx: HostNginx }> {
    const reply = await this.#askServices('preflight_services', releaseFields(live), { items, signal })
    return { ...serviceResult(reply, this.#user), nginx: await hostNginxIn(reply, this.shell, signal) }
  }

  async runHook(call: HookCall, signal: AbortSignal): Promise<HookResult> {
    const { name, script, release, timeoutMs, onOutput, transaction } = call
    const once = name !== 'health-command'
    const fields = { name, script, seconds: seconds(timeoutMs), ...releaseFields(release) }
    const options = { guarded: once, once, onOutput, signal, timeoutMs: timeoutMs + MARGIN_MS }
    const reply = await (transaction
      ? this.shell.request(
          'migrate',
          { ...fields, entry: entryName(transaction), record: JSON.stringify(transaction) },
          options,
        )
      : this.shell.request('hook', fields, options))
    const error = textOf(reply, 'error')
    if (error) throw new HostError(`${name}: ${error}`)
    return hookResult(reply)
  }

  async acquire(owner: LockOwner, signal?: AbortSignal): Promise<HostState> {
    const fields = { owner: JSON.stringify(owner), with_manifest: this.#wantsManifest ? 'yes' : '' }
    const answer = this.shell.request('acquire', fields, { signal })
    if (this.#options.uploads)
      this.#keeper.session().then(
        (session) => this.#stager.openEarly(session),
        () => {},
      )
    const reply = expectSuccess(await answer, 'take the lock')
    const state = parseSurvey(reply)
    if (this.#wantsManifest) this.#lockReply = reply
    // A lock that is taken again, for a revert, must not wait for a download.
    if (state.locked) this.#wantsManifest = false
    return state
  }

  async unlock(): Promise<void> {
    await this.shell.request('unlock', {})
  }

  interrupt(): Promise<void> {
    return this.shell.interrupt()
  }

  async setFreeze(freeze: Freeze | undefined): Promise<void> {
    await (freeze
      ? this.#change('freeze deploys', 'freeze', { record: JSON.stringify(freeze) })
      : this.#change('end the freeze', 'thaw', {}))
  }

  stage(order: StageOrder, signal: AbortSignal): Promise<string | undefined> {
    return this.#stager.stage(order, signal)
  }

  async publish(id: string, info: ReleaseInfo, signal: AbortSignal): Promise<string | undefined> {
    const fields = { release: id, info: JSON.stringify(info) }
    return digestOf(await this.#change('record the release', 'publish', fields, { signal }))
  }

  async auditRelease(id: string, signal: AbortSignal): Promise<ReleaseAudit> {
    return readAudit(await this.#audit({ release: id, prepared: '' }, signal))
  }

  async notePrepared(id: string, signal: AbortSignal): Promise<void> {
    await this.#audit({ release: id, prepared: 'yes' }, signal)
  }

  async inheritShared(release: ReleaseRef, signal: AbortSignal): Promise<Inheritance> {
    const options = { signal, timeoutMs: DISK_WORK_MS }
    return readInheritance(
      await this.#change('link the shared paths', 'inherit_shared', releaseFields(release), options),
    )
  }

  async storeConfig(id: string, config: string, signal: AbortSignal): Promise<void> {
    await this.#change('store the nginx config', 'store_config', { release: id, config }, { signal })
  }

  async shareAssets(targets: string[], sources: string[], folders: string[], signal: AbortSignal): Promise<void> {
    const fields = { targets: targets.join(' '), sources: sources.join(' ') }
    await this.#change('carry the assets over', 'share_assets', fields, {
      items: folders,
      signal,
      timeoutMs: DISK_WORK_MS,
    })
  }

  async arm(order: ArmOrder, signal: AbortSignal): Promise<void> {
    const fields = { ...armFields(this.spec, order), ...processFields(this.#options, order) }
    await this.#change('write the journal', 'arm', fields, { signal })
  }

  async swap(signal: AbortSignal): Promise<void> {
    expectSuccess(await this.shell.request('swap', {}, { atOnce: true, signal }), 'swap current')
  }

  startRelease(release: ReleaseRef, signal: AbortSignal, restart: Restart): Promise<ServiceResult> {
    const fields = { ...releaseFields(release), ...restartFields(this.spec, restart) }
    return this.#services('start_release', fields, { guarded: true, signal })
  }

  async confirm(release: ReleaseRef, signal: AbortSignal): Promise<void> {
    await this.#change('read current', 'confirm', { folder: release.path }, { atOnce: true, signal })
  }

  async commit(run: string, transaction: Transaction): Promise<void> {
    await this.#change('record the commit', 'commit', { run, entry: entryName(transaction) })
  }

  async restore(run: string): Promise<void> {
    await this.#change('put the previous release back', 'restore', { run })
  }

  revive(run: string, restart: Restart): Promise<ServiceResult> {
    return this.#services('revive', { run, ...restartFields(this.spec, restart) }, { guarded: true })
  }

  async closeJournal(run: string): Promise<void> {
    await this.#change('record the revert', 'close_journal', { run })
  }

  async tidy({ releases, history, kept, assets }: TidyOrder): Promise<TidyResult> {
    const fields = { releases: releases.join(' '), history: history.join(' '), kept: kept.join(' ') }
    return tidyResult(await this.#change('prune', 'tidy', fields, { items: assets, timeoutMs: DISK_WORK_MS }))
  }

  #audit(fields: Fields, signal: AbortSignal): Promise<Reply> {
    return this.#change('compare the release with its build', 'audit_release', fields, {
      signal,
      timeoutMs: DISK_WORK_MS,
    })
  }

  async #change(action: string, verb: string, fields: Fields, options: CallOptions = {}): Promise<Reply> {
    return expectSuccess(await this.shell.request(verb, fields, { guarded: true, ...options }), action)
  }

  async #services(verb: string, fields: Fields, options: CallOptions): Promise<ServiceResult> {
    return serviceResult(await this.#askServices(verb, fields, options), this.#user)
  }

  get #user(): string {
    return this.#options.runAs ?? this.spec.user
  }

  #askServices(verb: string, fields: Fields, options: CallOptions): Promise<Reply> {
    const { hooks, settleMs } = this.#options
    const timeoutMs = 6 * hooks.timeoutMs + 5 * settleMs + MARGIN_MS
    return this.shell.request(verb, fields, { timeoutMs, ...options })
  }
}
