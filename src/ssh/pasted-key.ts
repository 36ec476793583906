const ARMOUR = /-{4,5} ?BEGIN ([A-Z0-9 ]{0,20}PRIVATE KEY) ?-{4,5}(.*?)-{4,5} ?END \1 ?-{4,5}/s
const PEM_CIPHER = /Proc-Type:\s*4,ENCRYPTED\s*DEK-Info:\s*(DES[\w-]*,[0-9A-F]{16}|[\w-]+,[0-9A-F]{32})/i
const KEY_FILE = /PRIVATE KEY|PUBLIC KEY|PuTTY-User-Key-File|^(ssh|ecdsa)-\S+ AAAA/
/** Masking a shorter piece would blank out ordinary words. */
const SHORTEST_SECRET = 16

export interface Armoured {
  /** Such as `OPENSSH PRIVATE KEY`. */
  label: string
  /** Base64, on one line. */
  body: string
  /** The whole key, as a tool would have written it. */
  pem: string
}

/** Undoes what pasting does to a key file: quotes, escaped or Windows line ends, indentation, base64 of the whole. */
export function unpaste(text: string): string {
  const plain = text
    .replace(/\\+[rn]|\r\n?/g, '\n')
    .replace(/^[^\S\n]+|\0/gm, '')
    .replace(/\n+/g, '\n')
    .trim()
    .replace(/^(["'`])(.*)\1$/s, '$2')
    .trim()
  if (!/^[\w+/=\s-]+$/.test(plain) || KEY_FILE.test(plain)) return plain
  const decoded = Buffer.from(plain, 'base64').toString().replaceAll('\0', '')
  return KEY_FILE.test(decoded) ? unpaste(decoded) : plain
}

/** Finds the first private key in the text and restores its line breaks. */
export function findArmoured(text: string): Armoured | undefined {
  const [, label, inside] = ARMOUR.exec(text) ?? []
  if (label === undefined || inside === undefined) return undefined
  const cipher = PEM_CIPHER.exec(inside)?.[1]
  const body = inside.replace(PEM_CIPHER, '').replace(/[^A-Za-z0-9+/=]/g, '')
  const headers = cipher ? ['Proc-Type: 4,ENCRYPTED', `DEK-Info: ${cipher}`, ''] : []
  const pem = [`-----BEGIN ${label}-----`, ...headers, ...wrap(body, 64), `-----END ${label}-----`, ''].join('\n')
  return { label, body, pem }
}

/** Every form in which a pasted key could be printed. Never throws. */
export function secretForms(text: string): string[] {
  const plain = unpaste(text)
  const body = findArmoured(plain)?.body ?? ''
  const runs = `${text}\n${plain}`.match(/[A-Za-z0-9+/=]+/g) ?? []
  const pieces = [...runs, body, ...wrap(body, 64), ...wrap(body, 70)].filter((run) => run.length >= SHORTEST_SECRET)
  return [...new Set([text.trim(), plain, ...pieces])].filter(Boolean)
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`.{1,${width}}`, 'g')) ?? []
}
