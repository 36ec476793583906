/** What bundlers emit, and the mime.types of nginx 1.18 lacks. */
const TYPES = {
  'mjs|cjs': 'text/javascript',
  map: 'application/json',
  wasm: 'application/wasm',
  webmanifest: 'application/manifest+json',
  avif: 'image/avif',
  ttf: 'font/ttf',
  otf: 'font/otf',
  vtt: 'text/vtt',
}

/**
 * The part of a location that finds its files. A `types` block would replace the host's own table, so each missing
 * type is the default of a nested location. That inherits everything but `try_files`, and outranks the server's
 * patterns: `except` is one that must keep its URLs.
 */
export function findFiles(tryFiles?: string, except?: string): string {
  const find = tryFiles ? `try_files ${tryFiles}; ` : ''
  const start = except ? `^(?!.*${except}).*` : ''
  const nested = Object.entries(TYPES).map(
    ([endings, type]) => String.raw`location ~* "${start}\.(?:${endings})$" { default_type ${type}; ${find}}`,
  )
  return [find, ...nested].join('\n')
}
