// Writes the files that follow from the settings schema. With --check, fails if one of them is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { actionMetadata } from './generate/action-metadata.ts'
import { jsonSchema } from './generate/json-schema.ts'
import { withSettingsTables } from './generate/settings-tables.ts'

const { check, root } = parseArgs({
  options: { check: { type: 'boolean' }, root: { type: 'string', default: join(import.meta.dirname, '..') } },
}).values

const FILES: Record<string, (current: string) => string> = {
  'action.yml': actionMetadata,
  'lockstep.schema.json': () => `${JSON.stringify(jsonSchema(), null, 2)}\n`,
  'docs/settings.md': withSettingsTables,
}

for (const [name, render] of Object.entries(FILES)) {
  const file = join(root, name)
  const current = existsSync(file) ? readFileSync(file, 'utf8') : ''
  const wanted = render(current)
  if (wanted === current) continue
  if (check) {
    console.error(`${name} is stale. Run "npm run generate".`)
    process.exitCode = 1
  } else {
    writeFileSync(file, wanted)
    console.log(`Wrote ${name}`)
  }
}
