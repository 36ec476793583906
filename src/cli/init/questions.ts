import { InputError } from '../../input-error.ts'
import { SCHEMA, type SettingName, settingOf } from '../../settings/schema.ts'
import type { Dialogue } from './dialogue.ts'
import type { Project } from './guess.ts'

/** Settings as they will be written. */
export type Answers = Partial<Record<SettingName, string>>

/** Asks for each setting of a first lockstep.yml that no flag gave. */
export async function askSettings(given: Answers, project: Project, dialogue: Dialogue): Promise<Answers> {
  const answers = { ...given }
  const missing: string[] = []
  const ask = async (name: SettingName, question: string, guess?: string): Promise<void> => {
    answers[name] ||= await askOne(dialogue, name, question, guess)
    if (!answers[name]) missing.push(`${name}: it has no answer and cannot be guessed. Pass --${name}.`)
  }

  await ask('hosts', 'Hosts, as [user@]host[:port] with commas between')
  const hosts = SCHEMA.hosts.kind.type.safeParse(answers.hosts).data ?? []
  if (hosts.some(({ user }) => !user)) await ask('user', 'User that deploys', 'deploy')
  await ask('path', 'Folder on the hosts', `/var/www/${project.name}`)
  await ask('build', 'Build command, or none', project.build ?? 'none')
  await ask('source', 'Folder whose contents ship', project.source)
  if (!answers['health-command']) await ask('health-url', 'URL that shows the site is up, or none')

  const site = URL.canParse(answers['health-url'] ?? '') ? new URL(answers['health-url'] ?? '') : undefined
  // A site that answers on HTTPS has a config and a certificate already.
  const keepsOwn = site?.protocol === 'https:' || answers.nginx === 'false'
  const template = keepsOwn || shipsCode(answers, project) ? 'none' : 'static'
  await ask('nginx-config', 'nginx config: static, spa, php, proxy, or none to keep your own', template)
  if (answers['nginx-config'] === 'proxy') await ask('upstream', 'Port or socket of the app server', '3000')
  if (missing.length > 0) throw new InputError(...missing)
  return withImplied(answers, site, project)
}

async function askOne(
  dialogue: Dialogue,
  name: SettingName,
  text: string,
  guess?: string,
): Promise<string | undefined> {
  for (;;) {
    const answer = await dialogue.ask(guess ? `${text} [${guess}]:` : `${text}:`)
    if (answer === undefined || (answer === '' && guess)) return guess
    const issues = settingOf(name).kind.type.safeParse(answer).error?.issues
    if (!issues) return answer
    dialogue.say(...issues.map(({ message }) => `  ${name}: ${message}`))
  }
}

function shipsEverything({ source = '' }: Answers): boolean {
  return /^\.\/?$/.test(source)
}

/** A whole project with no page at its top is an app too, in whatever language. */
function shipsCode(answers: Answers, project: Project): boolean {
  return project.serverSide || (shipsEverything(answers) && !project.has('index.html'))
}

function withImplied(answers: Answers, site: URL | undefined, project: Project): Answers {
  const unlessNone = (text: string | undefined): string | undefined => (/^none$/i.test(text ?? '') ? undefined : text)
  const config = unlessNone(answers['nginx-config'])
  // With no template, public-dir is the root that the printed steps give to nginx.
  const isApp = config ? ['php', 'proxy'].includes(config) : shipsCode(answers, project)
  return {
    ...answers,
    build: unlessNone(answers.build),
    exclude: answers.exclude || (shipsEverything(answers) ? '/lockstep.yml\n/.github' : undefined),
    'nginx-config': config,
    'public-dir': answers['public-dir'] || (isApp && project.has(`${answers.source}/public`) ? 'public' : undefined),
    // A server that `restart` starts cannot be rehearsed, and `start` implies it.
    rehearse: answers.rehearse || (site && config !== 'proxy' ? 'true' : undefined),
    'server-name': answers['server-name'] || (config && site?.hostname),
  }
}
