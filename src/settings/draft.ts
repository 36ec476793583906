import type { Command } from '../command-names.ts'
import { InputError } from '../input-error.ts'
import { type Layer, readConfigFile, sectionName } from './config-file.ts'
import type { Kind } from './kinds.ts'
import { collect, firstFew, LOOKS_LIKE_SPACE, quote } from './parse/lines.ts'
import { fitsInFile, isSettingName, type SCHEMA, SETTING_NAMES, type SettingName, settingOf } from './schema.ts'
import { suggest } from './suggest.ts'

export interface LoadRequest {
  command: string
  /** By setting name. Empty means unset. */
  given: Record<string, string>
  /** Given, but refused by the front end, which reports that itself. */
  refused?: SettingName[]
  cwd: string
  env: NodeJS.ProcessEnv
  frontEnd: 'action' | 'cli'
  /** For the post step, which uses only what is on the hosts: later steps may have deleted the build by then. */
  finishing?: boolean
}

type Schema = typeof SCHEMA
export type Values = {
  [Name in SettingName]:
    | (Schema[Name]['kind'] extends Kind<infer Value> ? Value : never)
    | (Schema[Name] extends { default: string } ? never : undefined)
}

/** The rank of an input or a flag, above the file's top level and its environment. */
export const GIVEN_RANK = 2

/** Each setting parsed by itself. The sections check them against each other, and add to the two lists. */
export interface Draft extends Omit<LoadRequest, 'given' | 'refused'> {
  command: Command
  values: Values
  /** Higher beats lower. A setting that was written but refused is here too, so it is not also called missing. */
  ranks: Map<SettingName, number>
  /** Each setting that is set, before it was parsed. */
  written: Map<SettingName, unknown>
  /** The environments of the settings file. */
  environments: string[]
  problems: string[]
  warnings: string[]
}

export function readDraft({ given, refused = [], ...request }: LoadRequest & { command: Command }): Draft {
  const problems: string[] = []
  const direct = parseLayer(givenLayer(given, problems), problems)
  for (const name of refused) direct.set(name, { value: undefined, empty: false })
  const file = collect(problems, () => readLayers(request.cwd, given, problems))
  // Without the file, every setting in it would be called missing.
  if (!file) throw new InputError(...problems)

  const layers = [...file.layers, direct]
  const merged = merge(layers)
  return { ...request, ...merged, environments: file.environments, problems, warnings: oddSpaces(merged.values) }
}

function oddSpaces(values: Values): string[] {
  const isOdd = (value: unknown): boolean => typeof value === 'string' && LOOKS_LIKE_SPACE.test(value)
  return SETTING_NAMES.filter((name) => fitsInFile(name) && [values[name]].flat().some(isOdd)).map(
    (name) => `${name} holds a no-break or zero-width space, which is used as it is. If it was pasted, type it again.`,
  )
}

type Parsed = Map<SettingName, { value: unknown; empty: boolean; written?: unknown }>

function givenLayer(given: Record<string, string>, problems: string[]): Layer {
  const layer: Layer = new Map()
  for (const [name, written] of Object.entries(given)) {
    if (name === 'command' || isEmpty(written)) continue
    if (isSettingName(name)) layer.set(name, { written, label: name })
    else problems.push(`${quote(name)} is not a setting.${suggest(name, SETTING_NAMES)}`)
  }
  return layer
}

function readLayers(
  cwd: string,
  given: Record<string, string>,
  problems: string[],
): { layers: Parsed[]; environments: string[] } {
  const file = readConfigFile(cwd, given.config?.trim() || undefined)
  if (!file) return { layers: [new Map(), new Map()], environments: [] }
  problems.push(...file.problems)
  const top = parseLayer(file.top, problems)
  // Every section is parsed, so that a pull request's check also finds a mistake in production's.
  const sections = new Map([...file.environments].map(([name, layer]) => [name, parseLayer(layer, problems)]))
  const chosen = sectionName(file, given.environment?.trim() || undefined)
  return { layers: [top, (chosen && sections.get(chosen)) || new Map()], environments: [...sections.keys()] }
}

function parseLayer(layer: Layer, problems: string[]): Parsed {
  const parsed: Parsed = new Map()
  for (const [name, { written, label }] of layer) {
    const result = isEmpty(written) ? undefined : settingOf(name).kind.type.safeParse(written)
    problems.push(...firstFew(result?.error?.issues.map(({ message }) => `${label}: ${message}`) ?? [], 21))
    parsed.set(name, { value: result?.data, empty: result === undefined, written })
  }
  return parsed
}

/** Later layers win, and an empty value in one clears the setting. Only `env` is merged, name by name. */
function merge(layers: Parsed[]): Pick<Draft, 'values' | 'ranks' | 'written'> {
  const values: Record<string, unknown> = {}
  const ranks = new Map<SettingName, number>()
  const written = new Map<SettingName, unknown>()
  layers.forEach((layer, rank) => {
    for (const [name, { value, empty, written: text }] of layer) {
      values[name] = name === 'env' && value ? { ...(values.env as object), ...value } : value
      if (empty) ranks.delete(name)
      else ranks.set(name, rank)
      if (empty) written.delete(name)
      else written.set(name, text)
    }
  })
  for (const name of SETTING_NAMES) {
    const setting = settingOf(name)
    if (setting.default !== undefined) values[name] ??= setting.kind.type.parse(setting.default)
  }
  return { values: values as Values, ranks, written }
}

function isEmpty(written: unknown): boolean {
  return typeof written === 'string' ? written.trim() === '' : Array.isArray(written) && written.length === 0
}
