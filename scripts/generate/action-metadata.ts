import { stringify } from 'yaml'
import { COMMANDS } from '../../src/command-names.ts'
import { SETTING_NAMES, type SettingName, settingOf } from '../../src/settings/schema.ts'

const OUTPUTS = {
  status:
    'On success `deployed`, `packaged`, `staged`, `rolled-back` or `ok`. On failure `aborted` (nothing live changed), `reverted` or `split` (hosts differ, or one is unknown).',
  release: 'The id of the release that the run was about.',
  'previous-release': 'The id of the release that was live before.',
  matrix: 'A `strategy.matrix` of `shard` values for stage jobs, as JSON.',
  report: 'The whole report, with a record per host, as JSON.',
}

/** No input has a `default`: GitHub would pass it as if it were given, and it would hide lockstep.yml. */
export function actionMetadata(): string {
  const inputs = {
    command: `One of ${COMMANDS.map((command) => `\`${command}\``).join(', ')}. Default: \`deploy\`.`,
    ...Object.fromEntries(SETTING_NAMES.map((name) => [name, describe(name)])),
  }
  const metadata = {
    // The Marketplace refuses a name that an account has, as one has "Lockstep".
    name: 'Lockstep nginx deploy',
    description: 'Move a fleet of nginx hosts to a new release together, or not at all.',
    branding: { icon: 'layers', color: 'blue' },
    inputs: described(inputs),
    outputs: described(OUTPUTS),
    runs: { using: 'node24', main: 'dist/main.js', post: 'dist/post.js', 'post-if': 'always()' },
  }
  return `# Written by "npm run generate" from src/settings/schema.ts.\n${stringify(metadata, { lineWidth: 120 })}`
}

function describe(name: SettingName): string {
  const { about, default: fallback } = settingOf(name)
  return fallback === undefined ? about : `${about} Default: \`${fallback}\`.`
}

function described(texts: Record<string, string>): Record<string, { description: string }> {
  return Object.fromEntries(Object.entries(texts).map(([name, description]) => [name, { description }]))
}
