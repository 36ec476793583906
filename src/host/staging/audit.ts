import type { Inheritance, ReleaseAudit } from '../host.ts'
import { factsOf, type Reply, textOf } from '../session/shell.ts'

export function readAudit(reply: Reply): ReleaseAudit {
  const linesOf = (name: string) => textOf(reply, name)?.split('\n') ?? []
  return {
    shared: linesOf('shared'),
    knowsPrepare: textOf(reply, 'prepared') !== undefined,
    changes: linesOf('changes').map((line) => {
      const [builtSize, size, written, ...path] = line.split(' ')
      return { path: path.join(' '), builtSize: Number(builtSize), size: Number(size), written: written === 'yes' }
    }),
  }
}

export function readInheritance(reply: Reply): Inheritance {
  return { linked: factsOf(reply, 'linked'), setAside: factsOf(reply, 'set-aside'), blocked: factsOf(reply, 'blocked') }
}
