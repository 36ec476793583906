import { line, list, script, text } from '../kinds.ts'
import { listItems } from '../parse/lines.ts'
import { parseArtifactName } from '../parse/scalars.ts'

export const build = {
  build: { kind: script, about: 'A command that makes the build, run on the runner.' },
  source: { kind: line, about: 'The folder whose contents ship.' },
  exclude: { kind: list(listItems), about: 'Patterns of files to leave out, as in `.gitignore`.' },
  archive: {
    kind: line,
    about: 'The package as a file: `package` writes it, and `stage`, `activate` and `deploy` read it.',
  },
  artifact: {
    kind: text(parseArtifactName),
    about:
      'The name of the artifact that carries the package when there is no `archive`: `lockstep`, or `lockstep-<environment>`, unless set. As an input, it beats an `archive` in the file. Action only.',
  },
} as const
