import fs from 'node:fs'
import { makeWorkspace } from '../../fixture/index.ts'

export const FLAWS = ['unhealthy', 'crashes'] as const
export const CHANGES = ['restart and health page', 'shared paths', 'prepare'] as const
export type Flaw = (typeof FLAWS)[number]
export type Change = (typeof CHANGES)[number]

export type Settings = Record<string, string>

export interface Commit {
  version: string
  flaw: Flaw | undefined
  source: string
  /** These fit this commit's files, and need not fit any other's. */
  settings: Settings
}

const APP = fs.readFileSync(new URL('app.pl', import.meta.url))

/** The files in /tmp are how troubles.ts reaches into a restart. */
const RESTART = `[ ! -e /tmp/jammed ] || { echo 'The service manager is down.'; exit 1; }
[ ! -e /tmp/jams-next ] || mv /tmp/jams-next /tmp/jammed
perl app.pl
started=$?
if [ -e /tmp/hold ]; then mv /tmp/hold /tmp/held; sleep 600; fi
exit $started
`

/** An app's repository, whose layout and settings change from commit to commit. */
export class Project {
  readonly sharedDirs: string[] = []
  #layout = 1
  #preparation = 1
  #commits = 0

  change(what: Change): void {
    if (what === 'restart and health page') this.#layout++
    if (what === 'shared paths') this.sharedDirs.push(`uploads${this.sharedDirs.length + 1}`)
    if (what === 'prepare') this.#preparation++
  }

  /** The settings that take effect when a release is staged. */
  get staging(): Settings {
    return { 'shared-dirs': this.sharedDirs.join('\n'), prepare: `printf p${this.#preparation} >prepared` }
  }

  commit(flaw?: Flaw): Commit {
    const version = `v${++this.#commits}`
    const [script, page] = [`bin${this.#layout}/restart.sh`, `up${this.#layout}`]
    const source = makeWorkspace({ version, 'app.pl': APP, [script]: RESTART, 'health-page': page, flaw: flaw ?? null })
    const settings = {
      restart: `sh ${script}`,
      'health-url': `http://localhost/${page}`,
      'health-timeout': flaw ? '1s' : '10s',
    }
    return { version, flaw, source, settings }
  }
}
