export const RELEASE = '20261222102233'
export const PREVIOUS = '20261221090000'

export function sampleHost(name, changes = {}) {
  const health = { result: 'proven', detail: '200 with the new index.html' }
  return { name, state: 'live', before: PREVIOUS, after: RELEASE, bytesSent: 123_000, health, ...changes }
}

export function sampleReport(changes = {}) {
  return {
    command: 'deploy',
    status: 'deployed',
    badInput: false,
    conclusion: `Release ${RELEASE} is live on 2 hosts.`,
    release: RELEASE,
    previousRelease: PREVIOUS,
    revision: 'ab22cd3f',
    build: { digest: 'f22e', files: 22, bytes: 2200 },
    hosts: [sampleHost('web1'), sampleHost('web2')],
    phases: [
      { phase: 'stage', ms: 1220 },
      { phase: 'swap', ms: 22 },
    ],
    swapSkewMs: 4,
    problems: [],
    warnings: [],
    ...changes,
  }
}
