import { type HostConfig, includePatterns, literalPattern } from './host-config.ts'
import { quote } from './syntax.ts'

/** The line that an admin adds to nginx's http block. It is a glob, so it is valid while the file does not exist. */
export function includeLine(path: string): string {
  return `include ${quote(`${literalPattern(path)}/nginx[.]conf`)};`
}

/** Whether nginx would load `<path>/nginx.conf`. Undefined if a file that could not be read might include it. */
export function includesSite(config: HostConfig, path: string): boolean | undefined {
  const patterns = includePatterns(config)
  const inclusions = [...config.inclusions.values()]
  const files = inclusions.flatMap((inclusion) => inclusion.files)
  if (patterns.some((pattern) => namesSite(pattern, config, path))) return true
  if (files.some((file) => isSiteFile(file, config, path))) return true

  const sawAll = !config.guessed && patterns.every((pattern) => config.inclusions.get(pattern)?.complete)
  return sawAll && files.every((file) => !file.config.fault) ? false : undefined
}

export function namesSite(pattern: string, config: HostConfig, path: string): boolean {
  const forms = [pattern, config.inclusions.get(pattern)?.realPattern ?? pattern]
  return forms.some((form) => siteFiles(config, path).some((file) => matchesGlob(form, file)))
}

export function isSiteFile(file: { path: string; target?: string }, config: HostConfig, path: string): boolean {
  return siteFiles(config, path).some((site) => site === file.path || site === file.target)
}

function siteFiles(config: HostConfig, path: string): string[] {
  return [`${path}/nginx.conf`, `${config.realPath ?? path}/nginx.conf`]
}

/** glob(3), which has no braces or `**`, unlike the glob libraries. */
function matchesGlob(pattern: string, file: string): boolean {
  const literal = (text: string): string => text.replace(/[^\w/-]/g, '\\$&')
  const source = pattern.replace(/\*+|\[([!^]?)(\]?[^\]]*)\]|\\?[\s\S]/g, (part, negated?: string, set?: string) => {
    if (set) return `[${negated ? '^' : ''}${literal(set)}]`
    if (part.startsWith('*')) return '[^/]*'
    return part === '?' ? '[^/]' : literal(part.replace(/^\\(?=.)/, ''))
  })
  try {
    return new RegExp(`^${source}$`).test(file)
  } catch {
    // A backward range, which matches nothing.
    return false
  }
}
