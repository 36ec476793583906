import { getState, saveState } from '@actions/core'
import type { Command } from '../command-names.ts'
import type { Status } from '../report/report.ts'
import { identityOf } from './main-process.ts'

/** What the main step leaves for the post step. No `status` means that the main step was killed, or runs on. */
interface PostState {
  process: string
  run: string
  status: Status
}

const NEVER_LOCKS: Command[] = ['package', 'status', 'check']

/** Call it before any host is touched. */
export function recordStart(command: Command, runId: string): void {
  save('process', identityOf(process.pid) ?? '')
  if (!NEVER_LOCKS.includes(command)) save('run', runId)
}

export function recordEnd(status: Status): void {
  save('status', status)
}

/** The main step's process, if it has not said that it is done. */
export function unfinishedProcess(): string | undefined {
  return load('status') === undefined ? load('process') : undefined
}

/** The id of the main step's run, if that may have left work on the hosts. */
export function unfinishedRun(): string | undefined {
  const status = load('status')
  return status === undefined || status === 'split' ? load('run') : undefined
}

function save<Key extends keyof PostState>(key: Key, value: PostState[Key]): void {
  saveState(key, value)
}

function load<Key extends keyof PostState>(key: Key): PostState[Key] | undefined {
  return (getState(key) || undefined) as PostState[Key] | undefined
}
