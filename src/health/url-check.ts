import { fillVariables } from '../release-variables.ts'
import { type Answer, headerOf, plainBody } from './answer.ts'
import { CheckFailure, type Finding } from './check-failure.ts'
import type { HealthTarget } from './checks.ts'
import { emptyVariable, weighExpected } from './proof.ts'
import { createTracer, type Provenance, type Tracer } from './provenance.ts'
import type { Route } from './route.ts'
import { portOf, shown } from './url-parts.ts'

const REDIRECTS = new Set([301, 302, 303, 307, 308])
const MAX_REDIRECTS = 5

/** Fetches `health-url` from the host itself and decides whether the right release answered. */
export class UrlCheck {
  /** The latest round's last response. */
  last: { url: URL; status: number; fingerprint?: string } | undefined
  readonly #url: URL
  readonly #expect: string | undefined
  readonly #target: HealthTarget
  readonly #route: Route
  readonly #trace: Tracer

  constructor(url: URL, expect: string | undefined, target: HealthTarget, route: Route) {
    this.#url = url
    this.#expect = expect
    this.#target = target
    this.#route = route
    this.#trace = createTracer(target)
  }

  async run(signal: AbortSignal): Promise<Finding> {
    let url = this.#url
    try {
      for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
        const answer = await this.#fetch(url, signal)
        const location = REDIRECTS.has(answer.status) && headerOf(answer, 'location')
        if (!location) return prefixed(url, await this.#judge(answer, signal))
        url = redirectTarget(url, location)
      }
      throw new CheckFailure(`is still redirecting after ${MAX_REDIRECTS} redirects`)
    } catch (error) {
      throw error instanceof CheckFailure ? new CheckFailure(`${shown(url)} ${error.message}`, error.output) : error
    }
  }

  async #fetch(url: URL, signal: AbortSignal): Promise<Answer> {
    this.last = undefined
    const answer = await this.#route.reach(portOf(url), signal, (via, address) => via.get(address, url, signal))
    this.last = { url, status: answer.status, fingerprint: answer.fingerprint }
    return answer
  }

  async #judge(answer: Answer, signal: AbortSignal): Promise<Finding> {
    const answered = `answered ${answer.status}`
    if (answer.status < 200 || answer.status > 299) throw new CheckFailure(answered)
    const body = plainBody(answer)
    const expected = this.#expect && fillVariables(this.#expect, this.#target.variables)
    const empty = emptyVariable(this.#expect ?? '', this.#target)
    const { conclusive, doubt } = weighExpected(this.#expect ?? '', this.#target)
    const holdsExpected = expected !== undefined && holds(answer, body, expected)
    const withExpected: Finding = { result: 'proven', detail: `${answered} with "${expected}"` }
    if (holdsExpected && conclusive && !empty) return withExpected

    const provenance = await this.#trace(answer, body, signal)
    if (provenance === 'old') throw stale(answered, this.#target)
    if (expected && !holdsExpected) {
      throw new CheckFailure(`${answered} without "${expected}" in its body or headers`, body.toString('utf8', 0, 300))
    }
    if (empty) return { result: 'unproven', detail: `${answered}, but $${empty} in health-expect is empty` }
    if (doubt && provenance !== 'new') return { result: 'unproven', detail: `${withExpected.detail}, but ${doubt}` }
    return holdsExpected && !doubt && provenance !== 'both' ? withExpected : byProvenance(answered, provenance)
  }
}

function prefixed(url: URL, finding: Finding): Finding {
  return { ...finding, detail: `${shown(url)} ${finding.detail}` }
}

function redirectTarget(from: URL, location: string): URL {
  if (!URL.canParse(location, from.href)) throw new CheckFailure('redirects to something that is not a URL')
  const to = new URL(location, from)
  if (to.hostname !== from.hostname || !/^https?:$/.test(to.protocol)) {
    throw new CheckFailure(`redirects to ${shown(to)}, which leaves this host. Set health-url to a page that it serves`)
  }
  const downgraded = from.protocol === 'https:' && to.protocol === 'http:'
  return downgraded ? to : Object.assign(to, { username: from.username, password: from.password })
}

/** Header names have no case, so `X-Release: 7` also matches `x-release: 7`. */
function holds(answer: Answer, body: Buffer, expected: string): boolean {
  const asHeader = expected.replace(/^[\w-]+:/, (name) => name.toLowerCase())
  const inHeader = ([name, value]: [string, string]): boolean =>
    value.includes(expected) || `${name.toLowerCase()}: ${value}`.includes(asHeader)
  return body.includes(expected) || answer.headers.some(inHeader)
}

function stale(answered: string, { replacedPath, variables }: HealthTarget): CheckFailure {
  return new CheckFailure(
    `${answered} with a file of ${replacedPath}, not of release ${variables.LOCKSTEP_RELEASE}. ` +
      `Check that nginx's root goes through ${variables.LOCKSTEP_PATH}/current, that no cache holds the old page ` +
      '(open_file_cache, proxy_cache), and that the app server was restarted',
  )
}

function byProvenance(answered: string, provenance: Provenance): Finding {
  if (provenance === 'new') return { result: 'proven', detail: `${answered} with a file of this release` }
  const why = provenance === 'both' ? 'the page is the same in both releases' : 'nothing ties the page to this release'
  return { result: 'unproven', detail: `${answered}, but ${why} (health-expect can prove it)` }
}
