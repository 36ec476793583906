import { GROUPS, type SettingName } from '../settings/schema.ts'
import { type Flags, flagValue } from './flags.ts'

const NAMES = [...Object.keys(GROUPS.Hosts), ...Object.keys(GROUPS.Connection), 'nginx', 'nginx-test', 'nginx-reload']
/** A mend command has its own word on the first two. The third may hold a secret, and the command is passed around. */
const LEFT_OUT: string[] = ['skip-hosts', 'shard', 'proxy-command'] satisfies SettingName[]

/** The flags of this run without which another could not work on the same fleet. */
export function fleetFlags(flags: Flags): string[] {
  const names = NAMES.filter((name) => !LEFT_OUT.includes(name))
  return [...names.flatMap((name) => [name, `${name}-file`]), 'env-file'].flatMap((flag) => {
    const value = flagValue(flags, flag)
    if (value === undefined) return []
    if (value === 'true') return flag === 'nginx' ? [] : [`--${flag}`]
    // A list or a script may be given line by line, which keeps the command on one.
    return value.split('\n').flatMap((line) => (line.trim() ? [`--${flag}`, line] : []))
  })
}
