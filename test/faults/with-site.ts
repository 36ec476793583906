import type { TestContext } from 'vitest'
import { type FleetOptions, startFleet } from '../fixture/index.ts'
import { NEEDS_ROOT, SKIPS_HOSTS } from '../fixture/use-fleet.ts'
import { Site } from './site.ts'

/** A launched site on a fleet of the test's own, so that tests which mostly wait can run side by side. */
export async function withSite(
  context: TestContext,
  hosts: number,
  options: FleetOptions = {},
  releases = 1,
): Promise<Site> {
  context.skip(SKIPS_HOSTS, NEEDS_ROOT)
  const fleet = await startFleet(hosts, options)
  context.onTestFinished(() => fleet.stop())
  return new Site(fleet).launch(releases)
}
