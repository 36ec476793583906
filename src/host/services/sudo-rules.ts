import { posix } from 'node:path'

/** What `sudo -l` says about a user. */
export interface SudoRules {
  /** Where sudo looks for programs, if not on the user's own PATH. */
  securePath: string[] | undefined
  /** Whether running this as root asks for a password. Undefined if no rule is seen to allow it, or sudo's options blur it. */
  wantsPassword(command: string): boolean | undefined
}

interface Rule {
  command: string
  password: boolean
}

const COMMAS = /(?<!\\),\s+/
const OPTIONS = /^(?:[A-Z_]+[:=]\S*\s+)*/

export function readSudoRules(listing: string): SudoRules {
  const [defaults = '', ...rest] = listing.split(/^User .* may run .*$/m)
  const entries = rest.join('').split(/^\s*(?=\()/m)
  const rules = entries.flatMap((entry) => rulesOf(entry.replace(/\s+/g, ' ').trim()))
  const isBlurred = /!authenticate|exempt_group/.test(defaults)
  const [, securePath] = [...defaults.matchAll(/!secure_path|\bsecure_path="?([^\s,"]+)/g)].at(-1) ?? []
  return {
    securePath: securePath?.split(/\\?:/),
    wantsPassword: (command) => (isBlurred ? undefined : rules.findLast((rule) => allows(rule, command))?.password),
  }
}

/** One line, such as `(root) NOPASSWD: /bin/a, PASSWD: /bin/b`. A tag holds until the next. */
function rulesOf(entry: string): Rule[] {
  const [, users = '', commands = ''] = /^\(([^:)]*)[^)]*\) (.*)$/.exec(entry) ?? []
  const runAs = users.trim().split(COMMAS)
  if (!runAs.findLast((user) => /^!?(?:ALL|root|#0|%root)$/.test(user))?.match(/^[^!]/)) return []
  let password = true
  return commands.split(COMMAS).map((text) => {
    const [options = ''] = OPTIONS.exec(text) ?? []
    if (options.includes('PASSWD:')) password = !options.includes('NOPASSWD:')
    return { command: text.slice(options.length).replace(/^sha\d+:\S+ /, ''), password }
  })
}

/**
 * sudo compares programs by inode, which is not known here, and has patterns of several kinds.
 * So a rule without a password is taken to match where it might, and one with a password only where it must.
 */
function allows({ command: rule, password }: Rule, command: string): boolean {
  if (rule === 'ALL') return true
  const [program = '', ...args] = command.split(' ')
  const [ruleProgram = '', ...ruleArgs] = rule.split(' ')
  const isPattern = (text: string): boolean => !password && /[*?[^]|\/$/.test(text)
  const sameName = !password && posix.basename(ruleProgram) === posix.basename(program)
  const wanted = ruleArgs.join(' ')
  return (
    !rule.startsWith('!') &&
    (ruleProgram === program || sameName || isPattern(ruleProgram)) &&
    (wanted === '' || wanted === args.join(' ') || isPattern(wanted))
  )
}
