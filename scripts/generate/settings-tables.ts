import { GROUPS, type Setting } from '../../src/settings/schema.ts'

const GENERATED = /(?<=<!-- Written by "npm run generate". -->\n).*(?=<!-- End of the generated part. -->)/s
const MARKS = { secret: ' (secret)', run: ' (per run)', file: '' }

/** The page with a table for each group of settings between its two markers. */
export function withSettingsTables(page: string): string {
  if (!GENERATED.test(page)) throw new Error('docs/settings.md has lost the markers around its generated part.')
  const tables = Object.entries(GROUPS).map(([title, group]) => {
    const rows = Object.entries<Setting>(group).map(([name, setting]) => rowOf(name, setting))
    return `\n### ${title}\n\n| Setting | Meaning | Default |\n|---|---|---|\n${rows.join('\n')}\n`
  })
  return page.replace(GENERATED, () => `${tables.join('')}\n`)
}

function rowOf(name: string, { about, from, default: fallback }: Setting): string {
  return `| \`${name}\`${from ? MARKS[from] : ''} | ${about} | ${fallback ? `\`${fallback}\`` : ''} |`
}
