import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { InputError } from '../input-error.ts'
import { firstFew, quote } from './parse/lines.ts'
import { isSettingName, SETTING_NAMES, type SettingName, settingOf, variableOf } from './schema.ts'
import { suggest } from './suggest.ts'
import { readTextFile } from './text-file.ts'
import { readYaml } from './yaml-document.ts'

/** Settings from one place, as written. `label` starts each message about one. */
export type Layer = Map<SettingName, { written: unknown; label: string }>

export interface ConfigFile {
  name: string
  top: Layer
  environments: Map<string, Layer>
  /** Keys that were left out of the layers. */
  problems: string[]
}

export function findConfigFile(cwd: string): string | undefined {
  return ['lockstep.yml', 'lockstep.yaml'].find((name) => existsSync(resolve(cwd, name)))
}

/** Undefined if no file is named and there is no lockstep.yml. */
export function readConfigFile(cwd: string, named: string | undefined): ConfigFile | undefined {
  const name = named ?? findConfigFile(cwd)
  if (name === undefined) return undefined
  const { data, lineOf } = readYaml(readTextFile(resolve(cwd, name), named ? `config: ${quote(name)}` : name), name)
  const problems: string[] = []

  const entriesAt = (path: string[], section: unknown): [string, unknown][] => {
    if (!section) return []
    if (typeof section === 'object' && !Array.isArray(section)) return Object.entries(section)
    const what = path.join('.') || 'the file'
    throw new InputError(`${name}:${lineOf(path)}: ${what} must hold "name: value" lines, with a space after each ":".`)
  }
  const layerAt = (path: string[], entries: [string, unknown][]): Layer => {
    const layer: Layer = new Map()
    for (const [key, written] of entries.filter(([key]) => !key.startsWith('x-'))) {
      const place = `${name}:${lineOf([...path, key])}`
      const refusal = refusalOf(key, written)
      if (refusal) problems.push(`${place}: ${refusal}`)
      else layer.set(key as SettingName, { written, label: `${place}: ${key}` })
    }
    return layer
  }

  const { environments: sections, ...settings } = Object.fromEntries(entriesAt([], data))
  const top = layerAt([], Object.entries(settings))
  const environments = entriesAt(['environments'], sections).map(([environment, section]): [string, Layer] => {
    const path = ['environments', environment]
    return [environment, layerAt(path, entriesAt(path, section))]
  })
  return { name, top, environments: new Map(environments), problems: firstFew(problems) }
}

/** A name that matches no section is refused, or a typo would deploy to the top level's hosts. */
export function sectionName(file: ConfigFile, environment: string | undefined): string | undefined {
  const names = [...file.environments.keys()]
  if (environment === undefined || names.length === 0) return undefined
  const sameLetters = names.find((name) => name.toLowerCase() === environment.toLowerCase())
  if (sameLetters) return file.environments.has(environment) ? environment : sameLetters
  const fix = suggest(environment, names) || ' Add it there, even if it stays empty.'
  throw new InputError(`environment: ${file.name} has no ${quote(environment)}, only ${names.join(', ')}.${fix}`)
}

function refusalOf(key: string, written: unknown): string | undefined {
  if (key === 'environments') return 'environments cannot be nested. Move it to the top level.'
  if (key !== 'command' && !isSettingName(key)) {
    return `${quote(key)} is not a setting.${suggest(key, [...SETTING_NAMES, 'environments']) || ' See docs/settings.md.'}`
  }
  if (key === 'command' || settingOf(key).from === 'run') {
    const plural = key === 'environment' ? ' For sections, write environments.' : ''
    return `${key} belongs to one run. Give it as an input or on the command line.${plural}`
  }
  if (settingOf(key).from === 'secret') {
    return `${key} is a secret and is never read from this file. Use the Action's input, ${variableOf(key)} or --${key}-file.`
  }
  const pieces = written && typeof written === 'object' ? Object.values(written) : [written]
  if (pieces.some((piece) => typeof piece === 'string' && /\$\{\{\s*[a-z]+\./.test(piece))) {
    return `${key}: GitHub fills in \${{ }} only in workflow files. Give this setting as an input there.`
  }
  return undefined
}
