// Each name comes with whatever about it a caller relies on, so that a change of that shows as a lost name.
import fs from 'node:fs'
import { parse } from 'yaml'
import { outputOf, runCli } from '../fixture/index.ts'

type Declared = Record<string, { type?: string; default?: unknown; required?: boolean } | null>

interface Schema {
  $ref?: string
  type?: string | string[]
  default?: unknown
  properties?: Record<string, Schema>
  additionalProperties?: Schema | boolean
  definitions?: Record<string, Schema>
}

const read = (file: string) => parse(fs.readFileSync(file, 'utf8'))

/** The inputs, secrets and outputs of the Action and of each reusable workflow. */
function declarations(folder: string): [name: string, Declared[string]][] {
  const workflows = fs.readdirSync(`${folder}/.github/workflows`)
  const callables = [
    ['action.yml', read(`${folder}/action.yml`)],
    ...workflows.map((file) => [file, read(`${folder}/.github/workflows/${file}`).on.workflow_call]),
  ]
  return callables.flatMap(([file, callable]) =>
    ['inputs', 'secrets', 'outputs'].flatMap((kind) =>
      Object.entries((callable?.[kind] ?? {}) as Declared).map(([name, about]): [string, Declared[string]] => [
        `${file} ${kind} ${name}`,
        about,
      ]),
    ),
  )
}

export function workflowNames(folder: string): string[] {
  return declarations(folder).map(([name, about]) => (about?.type ? `${name}: ${about.type}` : name))
}

export function requiredNames(folder: string): string[] {
  return declarations(folder).flatMap(([name, about]) => (about?.required ? [name] : []))
}

/** Each key of lockstep.yml, once for each type that it takes and once with its default. */
export function configKeys(folder: string): string[] {
  const root: Schema = read(`${folder}/lockstep.schema.json`)
  function under(key: string, given: Schema): string[] {
    const schema = root.definitions?.[given.$ref?.replace('#/definitions/', '') ?? ''] ?? given
    const { type = [], properties = {}, additionalProperties: others } = schema
    return [
      ...[type].flat().map((one) => `${key}: ${one}`),
      ...('default' in schema ? [`${key} = ${schema.default}`] : []),
      ...Object.entries(properties).flatMap(([name, child]) => under(`${key}/${name}`, child)),
      ...(typeof others === 'object' ? under(`${key}/*`, others) : []),
    ]
  }
  return under('', root)
}

/** By command, from its help: `--switch`, `--flag=` if it takes a value, and the variables that stand for flags. */
export async function commandLine(bundle?: string): Promise<Map<string, string[]>> {
  const help = (...command: string[]): Promise<string> => outputOf(runCli([...command, '--help'], { bundle }))
  const overview = await help()
  const names = new Map([['', optionsIn(overview)]])
  for (const [, command = ''] of overview.matchAll(/^ {2}([a-z-]+) \[options\]/gm)) {
    names.set(command, optionsIn(await help(command)))
  }
  return names
}

function optionsIn(help: string): string[] {
  const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm)].flatMap(([, short, long, value]) =>
    [short, long].flatMap((flag) => (flag ? [value ? `${flag}=` : flag] : [])),
  )
  return [...flags, ...(help.match(/(?<=Or\s+set\s+)LOCKSTEP_\w+/g) ?? [])]
}

/** The path of every field in a JSON value, with its type. */
export function fieldsOf(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`))
  if (typeof value !== 'object' || value === null) return [`${path}: ${typeof value}`]
  return Object.entries(value).flatMap(([name, field]) => fieldsOf(field, `${path}.${name}`))
}
