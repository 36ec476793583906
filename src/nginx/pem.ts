export interface PemBlock {
  label: string
  /** The block as OpenSSL wants it. */
  text: string
  encrypted: boolean
}

const BLOCK = /-----BEGIN ([A-Z\d ]+)-----([\s\S]*?)-----END \1-----/g

/** Finds the blocks in pasted text: indented, quoted, flattened to one line, or base64 of the whole file. */
export function pemBlocks(pasted: string): PemBlock[] {
  const text = pasted.includes('-----BEGIN') ? pasted : Buffer.from(pasted, 'base64').toString()
  return [...text.matchAll(BLOCK)].map(([, label = '', body = '']) => {
    const lines = body.replace(/\\[rn]|\s/g, '').match(/.{1,64}/g) ?? []
    return {
      label,
      text: [`-----BEGIN ${label}-----`, ...lines, `-----END ${label}-----`, ''].join('\n'),
      encrypted: label.startsWith('ENCRYPTED') || body.includes('Proc-Type:'),
    }
  })
}
