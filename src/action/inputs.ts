import { getInput, setSecret } from '@actions/core'
import { InputError } from '../input-error.ts'
import { loadSettings } from '../settings/load.ts'
import { SETTING_NAMES } from '../settings/schema.ts'
import { secretsOf } from '../settings/secrets.ts'
import type { Settings } from '../settings/settings.ts'
import { runnerRefusal } from './runner.ts'

export type Inputs = { command: string; secrets: string[] } & (
  | { settings: Settings }
  | { settings?: undefined; problems: string[] }
)

/** Reads the step's inputs once. Secrets are masked before they are parsed, so a refusal cannot print one. */
export function readInputs(step: 'main' | 'post'): Inputs {
  const command = getInput('command') || 'deploy'
  const given = Object.fromEntries(SETTING_NAMES.map((name) => [name, getInput(name, { trimWhitespace: false })]))
  const masked = new Set<string>()
  mask(secretsOf(given), masked)
  const unsupported = runnerRefusal(process.env)
  if (unsupported) return { command, secrets: [...masked], problems: [unsupported] }
  try {
    const finishing = step === 'post'
    const settings = loadSettings({
      command,
      given,
      cwd: process.cwd(),
      env: process.env,
      frontEnd: 'action',
      finishing,
    })
    mask(settings.secrets, masked)
    return { command, secrets: settings.secrets, settings }
  } catch (error) {
    return { command, secrets: [...masked], problems: error instanceof InputError ? error.problems : [String(error)] }
  }
}

function mask(secrets: string[], masked: Set<string>): void {
  for (const secret of secrets) {
    if (secret.trim() && !masked.has(secret)) setSecret(secret)
    masked.add(secret)
  }
}
