import fs from 'node:fs'

type Person = string | { name: string }

/** A package's name and licence, with no text before the next name or the end. */
const BARE_NOTICE = /(?<=^|\n\n)(@?[a-z][\w./-]*)\n([A-Z][\w./-]*)\n(?=\n@?[a-z][\w./-]*\n|$)/g

/** Its package on npm names no licence. The README in its repository names MIT. */
const UNDECLARED = ['\n\nbuffers\n\n', '\n\nbuffers\nMIT\n\n'] as const

/** Some packages name a licence and ship no file with its text. They get their authors and the standard terms. */
export function completeNotices(notices: string): string {
  return notices.replace(...UNDECLARED).replace(BARE_NOTICE, (notice, name: string, licence: string) => {
    if (!licence.startsWith('MIT')) throw new Error(`${name} ships no text for its licence, ${licence}. Add one here.`)
    return `${notice}By ${authorsOf(name)}. The package ships no licence file; these are the standard terms.\n\n${mitTerms()}`
  })
}

function authorsOf(name: string): string {
  const { author }: { author: Person | Person[] } = JSON.parse(
    fs.readFileSync(`node_modules/${name}/package.json`, 'utf8'),
  )
  return [author]
    .flat()
    .map((person) => (typeof person === 'string' ? person.replace(/ [<(].*/, '') : person.name))
    .join(' and ')
}

function mitTerms(): string {
  const licence = fs.readFileSync('LICENSE', 'utf8')
  return licence.slice(licence.indexOf('Permission is hereby granted'))
}
