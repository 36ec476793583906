import type { Settings } from '../../settings/settings.ts'
import type { Context } from '../run/context.ts'
import { startShipment } from './shipment.ts'

/** For a check of every environment: makes each build that differs from the run's own, once. */
export async function checkSectionBuilds(context: Context): Promise<void> {
  const { run, settings } = context
  const seen = new Set([recipeOf(settings)])
  for (const section of settings.sections ?? []) {
    if (section.build.source === undefined || seen.has(recipeOf(section))) continue
    seen.add(recipeOf(section))
    run.note(`Checking the build of ${section.environment}.`)
    await (await startShipment({ ...context, settings: section }))()
    run.report.build = undefined
    run.report.sectionsBuilt = [...(run.report.sectionsBuilt ?? []), section.environment ?? '']
  }
}

function recipeOf({ build: { command, source, exclude }, release }: Settings): string {
  return JSON.stringify([command, source, exclude, release.sharedDirs, release.sharedFiles])
}
