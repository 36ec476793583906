import { isDeepStrictEqual } from 'node:util'
import type { FileChange, ReleaseAudit } from '../../host/staging/audit.ts'
import { folderOf, type HostState } from '../../host/state/host-state.ts'
import type { ReleaseRecord } from '../../host/state/records.ts'
import { recordedValue } from '../../settings/recorded.ts'
import type { SettingName } from '../../settings/schema.ts'

/** The files of a release that differ from the build, and that neither a hook nor the app can be taken to have written. */
export function damagedFiles(state: HostState, id: string, { changes, knowsPrepare }: ReleaseAudit): string[] {
  const record = folderOf(state, id)?.record
  const mayBePrepared = !knowsPrepare && (!record || 'prepare' in record.settings)
  const hasRun = state.live === id || state.history.some(({ to }) => to === id)
  const isDamage = ({ size, builtSize, written }: FileChange): boolean => {
    if (!written) return !mayBePrepared || size === 0
    return !hasRun || size < builtSize
  }
  return changes.filter(isDamage).map(({ path }) => path)
}

/** Which of these settings the two records differ in. The order of a list does not count. */
export function differingSettings(names: SettingName[], one: ReleaseRecord, other: ReleaseRecord): SettingName[] {
  const valueIn = (record: ReleaseRecord, name: SettingName) => {
    const value = recordedValue(record, name)
    return Array.isArray(value) ? value.toSorted() : value
  }
  return names.filter((name) => !isDeepStrictEqual(valueIn(one, name), valueIn(other, name)))
}
