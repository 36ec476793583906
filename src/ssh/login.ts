import type { AnyAuthMethod, AuthHandlerMiddleware, Prompt } from 'ssh2'
import type { SshSettings } from './ssh-settings.ts'

export type Credentials = Pick<SshSettings, 'key' | 'password' | 'agentSocket'>

/** One connection's way through the credentials. Each is offered once, as failures count towards a ban. */
export interface Login {
  next: AuthHandlerMiddleware
  /** Why the host has not let us in; undefined until it has turned something down. */
  refusal(): string | undefined
}

export function createLogin(username: string, credentials: Credentials, giveUp: (cause: string) => void): Login {
  const methods = methodsFor(username, credentials, giveUp)
  let untried = methods
  let last: AnyAuthMethod | undefined
  let allowed: string[] | undefined
  let refused = false
  const passed = new Set<AnyAuthMethod>()
  const isAllowed = ({ type }: AnyAuthMethod): boolean =>
    allowed?.includes(type === 'agent' ? 'publickey' : type) ?? true

  return {
    next(methodsLeft, partialSuccess, offer) {
      allowed = methodsLeft ?? allowed
      if (partialSuccess && last) {
        // With AuthenticationMethods, a credential that came too early may be wanted now.
        passed.add(last)
        untried = methods.filter((method) => !passed.has(method))
      } else if (last && last.type !== 'none') refused = true
      last = untried.find(isAllowed)
      untried = untried.filter((method) => method !== last)
      if (last) offer(last)
      else giveUp(explain(credentials, allowed, passed.size > 0))
    },
    refusal: () => (refused ? explain(credentials, allowed, passed.size > 0) : undefined),
  }
}

function methodsFor(username: string, credentials: Credentials, giveUp: (cause: string) => void): AnyAuthMethod[] {
  const { key, agentSocket, password } = credentials
  const methods: AnyAuthMethod[] = []
  if (key) methods.push({ type: 'publickey', username, key: key.parsed })
  if (agentSocket) methods.push({ type: 'agent', username, agent: agentSocket })
  // Only without a key is it worth a round trip to ask what the host takes.
  if (!key) methods.push({ type: 'none', username })
  if (password === undefined) return methods

  let answered = false
  const prompt = (
    _name: string,
    _help: string,
    _lang: string,
    asked: Prompt[],
    reply: (all: string[]) => void,
  ): void => {
    if (answered || asked.length > 1 || asked[0]?.echo) {
      giveUp(
        `it asks ${JSON.stringify(asked.at(-1)?.prompt.slice(0, 80))}, which ssh-password cannot answer. Use a key`,
      )
    } else reply([password])
    answered = true
  }
  return [...methods, { type: 'password', username, password }, { type: 'keyboard-interactive', username, prompt }]
}

function explain(
  { key, password, agentSocket }: Credentials,
  allowed: string[] | undefined,
  partlyIn: boolean,
): string {
  const takes = (method: string): boolean => allowed?.includes(method) ?? true
  const causes: string[] = []
  if (key && takes('publickey')) {
    causes.push(
      `it refused the key ${key.fingerprint}. Check the user, and that ~/.ssh/authorized_keys holds the public key and only its owner can write to it`,
    )
  }
  if (agentSocket && takes('publickey')) causes.push('it took no key of ssh-agent. Check "ssh-add -l", or set ssh-key')
  if (password !== undefined && (takes('password') || takes('keyboard-interactive'))) {
    causes.push('it refused the password. Check the user and ssh-password')
  }
  if (causes.length > 0) return causes.join('; and ')
  const wanted = allowed?.join(' or ')
  if (partlyIn) return `it wants a further credential (${wanted}). Set both ssh-key and ssh-password`
  return `it takes only ${wanted}. Set ssh-key or ssh-password to match`
}
