export const COMMANDS = [
  'deploy',
  'package',
  'stage',
  'activate',
  'rollback',
  'status',
  'check',
  'lock',
  'unlock',
] as const

export type Command = (typeof COMMANDS)[number]
