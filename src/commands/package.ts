import { join } from 'node:path'
import { writePackage } from '../build/package-archive.ts'
import { untilAborted } from '../deadlines.ts'
import type { Status } from '../report/report.ts'
import { announce } from '../rollout/run/announce.ts'
import type { Context } from '../rollout/run/context.ts'
import { nameRelease, scratchFolder, startShipment } from '../rollout/staging/shipment.ts'

export async function packageBuild(context: Context): Promise<Status> {
  const { run, settings, artifacts } = context
  const { archive, artifact, artifactDays } = settings.build
  announce(context, `package the build as ${archive ?? `the artifact ${artifact}`}`)
  const finishShipment = await startShipment(context)
  const shipped = nameRelease(context, await finishShipment())
  await run.phase('build', async () => {
    const file = archive ?? join(await scratchFolder(context), 'package.tar.gz')
    await writePackage(shipped, file, run.signal)
    if (!archive && artifacts) await untilAborted(artifacts.upload(artifact, file, artifactDays), run.signal)
  })
  return 'packaged'
}
