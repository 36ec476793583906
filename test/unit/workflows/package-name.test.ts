import { describe, expect, test } from 'vitest'
import { parseArtifactName } from '../../../src/settings/parse/scalars.ts'
import { readWorkflow, runWorkflow } from '../../github/workflow-run.ts'

describe.each(['deploy', 'check'])('the package of %s.yml', (kind) => {
  const { on, jobs } = readWorkflow(`.github/workflows/${kind}.yml`)
  const steps = jobs.package.steps.filter(({ id }) => id === 'package')
  const workflow = { on: { workflow_dispatch: on.workflow_call }, jobs: { job: { steps } } }

  test.each([
    [{}, `lockstep-${kind}-default`],
    [{ environment: 'staging' }, `lockstep-${kind}-staging`],
    [{ environment: 'eu/production', config: 'apps/shop.yml' }, `lockstep-${kind}-eu+production@apps+shop.yml`],
    [{ environment: 'é "$(id)" %s \\:<>|*?\nname=x' }, `lockstep-${kind}-é +$(id)+ %s ++++++++name=x`],
    [{ artifact: 'lockstep-deploy-eu/staging', config: 'a.yml' }, 'lockstep-deploy-eu+staging'],
  ])('for %j is %s', async (inputs, wanted) => {
    const run = await runWorkflow(workflow, { github: { event_name: 'workflow_dispatch' }, inputs })
    expect(parseArtifactName(run.jobs.job.steps[0].outputs.name)).toBe(wanted)
  })
})
