/** `line` is the condition as the user wrote it. */
export type WatchCondition = { line: string } & (
  | { kind: 'port'; port: number }
  | { kind: 'pidfile'; path: string }
  | { kind: 'load' | 'memory' | 'disk'; below: number }
  | { kind: 'monit'; service: string }
)

export type Header = [name: string, value: string]

export interface HealthSettings {
  /** Unset for `none`. */
  url?: URL
  /** May hold secrets. */
  headers?: Header[]
  expect?: string
  command?: string
  timeoutMs: number
  watch: WatchCondition[]
  soakMs: number
  /** Check the page on every host before the swap, too. */
  rehearse: boolean
}
