import type { HostSpec } from '../../host/host-spec.ts'
import { shellWord } from '../../host/session/quote.ts'
import type { Values } from '../../settings/draft.ts'
import { OWNER_PLACEHOLDER } from './files.ts'
import { hostCommands } from './host-setup.ts'
import { type Step, secretSteps } from './secret-steps.ts'

export interface Setup {
  project: string
  owner: string
  environment: string
  hosts: HostSpec[]
  values: Values
  /** PHP-FPM runs the site. */
  isPhp: boolean
  /** lockstep.yml has a section for the environment. */
  sectioned: boolean
  /** Host keys that are not in lockstep.yml. */
  unsavedKeys?: string
}

/** What is left for a person to do, as numbered steps with commands to paste. */
export function nextSteps(setup: Setup): string[] {
  const key = `~/.ssh/lockstep-${setup.project}`
  const steps: Step[] = [
    [
      'Here, make a key for deploys:',
      ['mkdir -p -m 700 ~/.ssh', `ssh-keygen -q -t ed25519 -N '' -C lockstep -f ${key}`, `cat ${key}.pub`],
    ],
    ...hostSteps(setup),
    ['Here, try it:', ['check', 'deploy'].map((command) => `lockstep ${command} ${trialFlags(setup, key)}`)],
    ...secretSteps(secretsOf(setup, key), setup.environment),
  ]
  const owner = `In the new files, replace ${OWNER_PLACEHOLDER} with the account that hosts Lockstep. Then commit them.`
  steps.push([setup.owner === OWNER_PLACEHOLDER ? owner : 'Commit the new files.', []])
  return steps.flatMap(([title, commands], index) => [
    '',
    `${index + 1}. ${title}`,
    ...commands.map((line) => `     ${line}`),
  ])
}

/** Hosts that need the same commands share a step. */
function hostSteps({ hosts, values, isPhp }: Setup): Step[] {
  const groups = new Map<string, string[]>()
  for (const host of hosts) {
    const script = hostCommands(host, values, isPhp).join('\n')
    groups.set(script, [...(groups.get(script) ?? []), host.name])
  }
  return [...groups].map(([script, names]) => [
    `As root on ${groups.size === 1 ? 'each host' : names.join(', ')}, with that public key filled in:`,
    script.split('\n'),
  ])
}

function needsCertificate({ values }: Setup): boolean {
  const url = values['health-url']
  const isSecure = url instanceof URL && url.protocol === 'https:'
  return isSecure && values['nginx-config'] !== undefined && values['tls-path'] === undefined
}

function trialFlags(setup: Setup, key: string): string {
  return [
    ...(setup.sectioned ? [`--environment ${shellWord(setup.environment)}`] : []),
    `--ssh-key-file ${key}`,
    ...(needsCertificate(setup) ? ['--tls-certificate-file fullchain.pem --tls-key-file privkey.pem'] : []),
  ].join(' ')
}

function secretsOf(setup: Setup, key: string): Record<string, string> {
  return {
    LOCKSTEP_SSH_KEY: `< ${key}`,
    ...(setup.unsavedKeys && { LOCKSTEP_KNOWN_HOSTS: `--body ${shellWord(setup.unsavedKeys)}` }),
    ...(needsCertificate(setup) && { LOCKSTEP_TLS_CERTIFICATE: '< fullchain.pem', LOCKSTEP_TLS_KEY: '< privkey.pem' }),
  }
}
