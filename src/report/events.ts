import type { Phase, Problem } from './report.ts'

/** What the engine says while it works. Any string may hold remote or user text, control characters and secrets. */
export type RunEvent =
  | { type: 'plan'; title: string; lines: string[] }
  /** A host finished a phase. */
  | { type: 'host'; host: string; phase: Phase; message: string }
  /** Sent for every chunk, so throttle it. Both counts are in the same unit, bytes of the build. */
  | { type: 'progress'; host: string; sent: number; total: number }
  /** One line from `build` or a hook. The engine bounds their number and length. */
  | { type: 'output'; host?: string; source: string; line: string }
  | { type: 'note'; host?: string; message: string }
  | { type: 'warning'; host?: string; message: string }
  /** Each of the report's problems is sent once, when it happens. */
  | { type: 'problem'; problem: Problem }

export type Emit = (event: RunEvent) => void
