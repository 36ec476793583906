import { shellWord } from '../../host/session/quote.ts'
import { parseBoolean } from '../../settings/parse/scalars.ts'
import { type SettingName, settingOf } from '../../settings/schema.ts'

/** What was typed, by flag: a setting's name, or that name and `-file`. */
export type Typed = Record<string, string | undefined>

/** Secrets get pasted into these, and a printed command is passed around. */
const PRIVATE_FORMS = ['script', 'commands', 'variables', 'headers']
const PUBLIC_SCRIPTS: SettingName[] = ['nginx-test', 'nginx-reload']

/** The Action's inputs as flags, less those that go with the credentials. */
export function inputsAsFlags(given: Record<string, string>): Typed {
  return { ...given, 'known-hosts': undefined, 'tls-certificate': undefined }
}

/** Shell words that give these settings as this run had them. */
export function repeatedFlags(names: SettingName[], typed: Typed, secrets: string[]): string[] {
  return names.flatMap((name) => {
    const { from, default: byDefault } = settingOf(name)
    const [text, file] = [typed[name]?.trim(), typed[`${name}-file`]]
    const fromFile = file ? [`--${name}-file`, shellWord(file)] : []
    if (!text || from === 'secret') return fromFile
    if (byDefault === 'false') return parseBoolean(text) ? [`--${name}`] : []
    if (isPrivate(name) || secrets.some((secret) => secret.trim() && text.includes(secret)))
      return [...fromFile, ...askFor(from === 'file' && !file ? `${name}-file` : name)]
    // A list or a script may be given line by line, which keeps the command on one.
    return text.split(/\r?\n/).flatMap((line) => (line.trim() ? [`--${name}`, shellWord(line)] : []))
  })
}

function isPrivate(name: SettingName): boolean {
  return (
    name === 'proxy-command' || (PRIVATE_FORMS.includes(settingOf(name).kind.form) && !PUBLIC_SCRIPTS.includes(name))
  )
}

/** The shell refuses the command until the variable is set, so it cannot run without the setting by mistake. */
function askFor(flag: string): string[] {
  return [`--${flag}`, `"\${RUN_${flag.toUpperCase().replaceAll('-', '_')}:?set it as the run had it}"`]
}
