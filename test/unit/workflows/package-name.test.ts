import { describe, expect, test } from 'vitest'
import { chooseArtifact } from '../../../src/action/artifact-choice.ts'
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
    const { outputs } = run.jobs.job.steps[0]
    expect(parseArtifactName(outputs.name)).toBe(wanted)

    const ask = (...names) =>
      chooseArtifact(
        names.map((name) => ({ name })),
        outputs.wanted,
      ).name
    const another = `${wanted}@other.yml`
    expect(ask(another, wanted)).toBe(wanted)
    if (inputs.artifact) expect(ask(another)).toBe(another)
    else expect(() => ask(another)).toThrow('no artifact')
  })

  test('is asked for in that way by every later job', () => {
    const later = Object.values(jobs).flatMap((job) => (job === jobs.package ? [] : job.steps))
    const asked = later.flatMap((step) => step.with?.artifact ?? [])
    expect(asked).not.toEqual([])
    for (const name of asked) expect(name).toContain('steps.package.outputs.wanted')
  })
})
