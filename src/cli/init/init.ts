import type { HostSpec } from '../../host/host-spec.ts'
import { InputError } from '../../input-error.ts'
import { findConfigFile } from '../../settings/config-file.ts'
import { type Draft, GIVEN_RANK, readDraft } from '../../settings/draft.ts'
import { collect, quote } from '../../settings/parse/lines.ts'
import { fleetOf } from '../../settings/sections/fleet.ts'
import { hooksOf } from '../../settings/sections/hooks.ts'
import { nginxOf } from '../../settings/sections/nginx.ts'
import { releaseOf } from '../../settings/sections/release.ts'
import { parseKnownHosts } from '../../ssh/known-hosts.ts'
import { EXIT } from '../exit-code.ts'
import { type Flags, flagValue } from '../flags.ts'
import { readGiven } from '../given.ts'
import { createTerminal } from '../terminal.ts'
import { checkoutInputs } from './checkout-inputs.ts'
import { type Dialogue, openDialogue } from './dialogue.ts'
import { configText, OWNER_PLACEHOLDER, workflowTexts, writeNew } from './files.ts'
import { guessProject } from './guess.ts'
import { confirmHostKeys } from './host-keys.ts'
import { nextSteps } from './next-steps.ts'
import { type Answers, askSettings } from './questions.ts'

/** Sets a project up, and resolves to the exit code. It overwrites nothing and logs in nowhere. */
export async function init(flags: Flags): Promise<number> {
  const dialogue = openDialogue({ silent: flags.yes === true })
  try {
    await setUp(flags, process.cwd(), dialogue)
    return EXIT.success
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const { emit } = createTerminal([], false)
    for (const message of error.problems) emit({ type: 'problem', problem: { message } })
    return EXIT.badInput
  } finally {
    dialogue.close()
  }
}

async function setUp(flags: Flags, cwd: string, dialogue: Dialogue): Promise<void> {
  const { given, owner, environment } = readFlags(flags)
  const project = guessProject(cwd)
  const existing = findConfigFile(cwd)
  const answers = existing ? given : await askSettings(given, project, dialogue)
  const { draft, hosts } = review({ ...answers, environment }, cwd)
  const knownHosts = draft.values['known-hosts'] ?? (await confirmHostKeys(hosts, dialogue, flags.yes === true))

  const config = configText({ ...answers, 'known-hosts': knownHosts }, owner)
  const workflows = workflowTexts({ owner, environment, branch: project.branch, buildInputs: checkoutInputs(cwd) })
  dialogue.say('')
  for (const [name, text] of [[existing ?? 'lockstep.yml', config] as const, ...workflows]) {
    dialogue.say(writeNew(cwd, name, text) ? `Wrote ${name}` : `Kept ${name} as it was`)
  }

  const keysSaved = !existing || (draft.ranks.get('known-hosts') ?? GIVEN_RANK) < GIVEN_RANK
  const isPhp =
    draft.values['nginx-config'] === 'php' || ['composer.json', 'index.php', 'public/index.php'].some(project.has)
  const setup = { project: project.name, owner, environment, hosts, isPhp, values: draft.values }
  const sectioned = draft.environments.length > 0
  dialogue.say(...nextSteps({ ...setup, sectioned, unsavedKeys: keysSaved ? undefined : knownHosts }))
}

function readFlags(flags: Flags): { given: Answers; owner: string; environment: string } {
  // The LOCKSTEP_ variables may hold secrets, which must not end up in a file that is committed.
  const { given, problems } = readGiven(flags, { HOME: process.env.HOME })
  const { environment, ...settings } = given
  const owner = flagValue(flags, 'owner') ?? OWNER_PLACEHOLDER
  if (!/^[a-z\d][\w-]*$/i.test(owner)) problems.push(`--owner: ${quote(owner)} is not the name of a GitHub account.`)
  if (problems.length > 0) throw new InputError(...problems)
  return { given: settings, owner, environment: environment?.trim() || 'production' }
}

/** Checks all that can be checked before there is a key or a build. */
function review(answers: Answers, cwd: string): { draft: Draft; hosts: HostSpec[] } {
  const given = Object.fromEntries(Object.entries(answers).map(([name, text]) => [name, text ?? '']))
  const draft = readDraft({ command: 'deploy', given, cwd, env: process.env, frontEnd: 'cli' })
  const { values, ranks, problems } = draft
  const { hosts } = fleetOf(draft, true)
  releaseOf(draft)
  hooksOf(draft, hosts)
  nginxOf(draft, false)
  collect(problems, () => values['known-hosts'] && parseKnownHosts(values['known-hosts']))

  if (hosts.some(({ path }) => path.startsWith('~'))) {
    problems.push('path: the lines for nginx need the whole path. Write it out, like /home/deploy/app.')
  }
  if ((ranks.has('bastion') || ranks.has('proxy-command')) && !ranks.has('known-hosts')) {
    problems.push('known-hosts: init fetches keys only from hosts that it reaches directly. Pass --known-hosts-file.')
  }
  if (problems.length > 0) throw new InputError(...problems)
  return { draft, hosts }
}
