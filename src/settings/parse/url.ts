import { InputError } from '../../input-error.ts'

/** No message quotes the URL, which may hold a token. */
export function parseUrl(text: string, example: string): URL {
  if (/^https?:\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text)) return new URL(text)
  throw new InputError(`must be one whole http:// or https:// URL with no spaces, like ${example}.`)
}

export function parseHealthUrl(text: string): URL | 'none' {
  return isNone(text) ? 'none' : parseUrl(text, 'https://example.com/up, or the word none')
}

export function isNone(text: string): boolean {
  return text.trim().toLowerCase() === 'none'
}
