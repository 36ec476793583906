import { includeLine } from './include.ts'
import type { NginxReading } from './reading.ts'
import { flatten, parseConfig, placeOf } from './syntax.ts'
import { isLua } from './trial.ts'

/** Braces, quotes or semicolons that do not add up. It takes no nginx to see that. */
export function syntaxFault({ file, text }: { file: string; text: string }): string | undefined {
  const { directives, fault } = parseConfig(file, text.replace(/^\uFEFF/, ''))
  return fault && !flatten(directives).some(isLua) ? `${file}:${fault.line}: ${fault.what}` : undefined
}

/** An include line that would put the site's `server` blocks where nginx takes none. */
export function misplacedInclude(
  { siteIncludes, shipped, path }: NginxReading,
  isTemplate: boolean,
): string | undefined {
  const top = shipped ? parseConfig(shipped.file, shipped.text.replace(/^\uFEFF/, '')).directives : []
  // A file of locations belongs in a server block, and one that has its own http block at the top.
  if (!top.some(({ name, block }) => name === 'server' && block)) return undefined
  const homes = isTemplate ? ['http'] : ['http', 'stream', 'mail']
  const stray = siteIncludes.find(({ within }) => !homes.includes(within.at(-1) ?? ''))
  if (!stray) return undefined
  const where = stray.within.length > 0 ? `inside a ${stray.within.at(-1)} block` : 'outside the http block'
  return (
    `${placeOf(stray.include)} includes the site config ${where}, where nginx would reject it. ` +
    `Remove that line, and add this one directly inside the http block (on Alpine, to a file in http.d): ${includeLine(path)}`
  )
}
