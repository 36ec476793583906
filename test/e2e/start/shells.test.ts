import { expect, test } from 'vitest'
import { outputOf } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { appsOn, deployApp, SUPERVISED } from './app.ts'

const fleet = useFleet(1, SUPERVISED)

test('with bash as sh, a worker behind a shell and a pipe still gets its TERM', { tags: ['exhaustive'] }, async () => {
  const host = fleet.host(1)
  await outputOf(host.root('ln -sf bash /usr/bin/sh'))
  const workers = 'queue: cd . && sh worker.sh | cat; echo done'
  await deployApp(fleet, 'v1', { workers })
  await deployApp(fleet, 'v2', { workers })
  expect([host.read('/tmp/jobs'), appsOn(host)]).toEqual(['v1 began\nv1 ended\nv2 began\n', ['v2']])
})
