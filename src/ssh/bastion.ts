import { type Target, transportFailure } from './failures.ts'
import { ConnectError, ForwardError, type Link } from './link.ts'
import type { Transport } from './transport.ts'

export interface Bastion {
  /** The one shared connection, opened at first use and again after it drops. */
  link(): Promise<Link>
  close(): void
}

export function shareBastion(connect: () => Promise<Link>): Bastion {
  let current: Promise<Link> | undefined
  const open = async (): Promise<Link> => {
    try {
      const link = await connect()
      link.closed.then(() => {
        current = undefined
      })
      return link
    } catch (error) {
      if (!(error instanceof ConnectError)) throw error
      // A refusal is remembered, so that a bad credential is offered once and not once for each host.
      if (error.kind === 'transport') current = undefined
      throw new ConnectError(error.kind, `Bastion: ${error.message}`)
    }
  }
  return {
    link: () => {
      current ??= open()
      return current
    },
    close: () => void current?.then((link) => link.close()).catch(() => {}),
  }
}

export async function openThrough(bastion: Link, target: Target): Promise<Transport> {
  try {
    return (await bastion.forward(target.address, target.port)) as Transport
  } catch (error) {
    const prohibited = error instanceof ForwardError && error.kind === 'prohibited'
    const cause = prohibited
      ? 'the bastion does not allow forwarding to it. Check AllowTcpForwarding and PermitOpen there'
      : `the bastion could not reach it (${(error as Error).message})`
    throw transportFailure(target, new Error(cause))
  }
}
