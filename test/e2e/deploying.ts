import { expect } from 'vitest'
import { makeSite, runAction } from '../fixture/index.ts'

/** Runs of the Action against a fleet that must end in a given way. A failure shows the log. */
export function actionsOn(fleet) {
  async function ending(status, inputs, options = {}) {
    const result = await runAction(fleet.inputs(inputs), options)
    expect(result.outputs.status, result.printed).toBe(status)
    expect(result.code).toBe(['aborted', 'reverted', 'split'].includes(status) ? 1 : 0)
    return result
  }
  const withSite = (status) => (version, inputs, options) =>
    ending(status, { source: makeSite(version), ...inputs }, options)
  return {
    ending,
    deploy: withSite('deployed'),
    refused: withSite('aborted'),
    reverted: withSite('reverted'),
    rollBack: (inputs) => ending('rolled-back', { command: 'rollback', ...inputs }),
  }
}
