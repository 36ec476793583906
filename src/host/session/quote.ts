/** One word that a POSIX shell reads back as exactly this text. The only way that a value gets into a command. */
export function quote(text: string): string {
  if (text.includes('\0')) throw new Error('A shell cannot be given text that holds a NUL character.')
  return `'${text.replaceAll("'", "'\\''")}'`
}

/** The same for a command that people read and paste: in quotes only if it needs them. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : quote(text)
}
