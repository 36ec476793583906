import { expect, test } from 'vitest'
import { readNginx } from '../../../src/nginx/reading.ts'
import { chooseServer } from '../../../src/nginx/server-choice.ts'
import { parseConfig } from '../../../src/nginx/syntax.ts'
import { outputOf } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(1, { keep: true })

const NAMES = [
  ...['a.test', 'A.Test', 'www.a.test', 'b.test', 'localhost', '_', '""'],
  ...['*.a.test', '.a.test', '*.www.a.test', '.www.a.test', '*.test', '.b.test', 'www.*', 'www.a.*', 'a.*'],
  ...['~^', '~^www\\.', '"~^(?<first>\\w{1})\\.test$"', '~^(?P<sub>.+)\\.A\\.test$', '~\\.org\\z'],
]
const ASKED = ['a.test', 'www.a.test', 'x.www.a.test', 'x.a.test', 'b.test', 'www.a.org', 'www.c.net', 'localhost', 'a']

function randomFrom(seed) {
  let state = seed
  return (below) => {
    state = (state * 48271) % 2147483647
    return state % below
  }
}

/** Two to six servers on one port, each of which answers with its own label. */
function serversOn(port, own, random) {
  const addresses = [
    [port, `*:${port}`, `0.0.0.0:${port}`],
    [`127.0.0.1:${port}`, `localhost:${port}`],
    [`${own}:${port}`],
  ]
  addresses.push([`[::]:${port}`], [`[::1]:${port}`, `[0:0::1]:${port}`])
  const defaults = new Set()
  const listen = (kind) => {
    const isDefault = random(4) === 0 && !defaults.has(kind) && defaults.add(kind)
    return `listen ${addresses[kind][random(addresses[kind].length)]}${isDefault ? ' default_server' : ''};`
  }
  return Array.from({ length: 2 + random(5) }, (_, index) => {
    const kinds = new Set(Array.from({ length: 1 + random(2) }, () => Math.max(0, random(7) - 2)))
    const names = Array.from({ length: random(4) }, () => NAMES[random(NAMES.length)])
    const named = names.length > 0 ? `server_name ${names.join(' ')};` : ''
    return `server { ${[...kinds].map(listen).join(' ')} ${named} return 200 ${port}-${index}; }`
  })
}

async function compare(seed, sets) {
  const host = fleet.host(1)
  const random = randomFrom(seed)
  const ports = Array.from({ length: sets }, (_, index) => 10_000 + (seed % 50) * 200 + index)
  const configs = ports.map((port) => serversOn(port, host.address, random).join('\n'))
  const text = `http { ${configs.join('\n')} }`
  await host.setSite(configs.join('\n'))
  const files = [{ path: '/main', config: parseConfig('/main', text) }]
  const inclusions = new Map([['/main', { realPattern: '/main', files, complete: true }]])
  const { listeners } = readNginx({ host: { mainFile: '/main', guessed: false, inclusions }, path: '/app' })

  const answered = new Set()
  for (const [index, port] of ports.entries()) {
    for (const address of ['127.0.0.1', '127.0.0.2', host.address, '::1']) {
      const named = ASKED.map((name) => chooseServer(listeners, address, port, name)?.server.block.at(-1).args[1])
      const answers = await Promise.all(ASKED.map((name) => host.get(`http://${name}:${port}/`, { address })))
      const labels = answers.map(({ status, body }) => (status ? body : undefined))
      expect(named, `${ASKED} at ${address}, of:\n${configs[index]}`).toEqual(labels)
      for (const label of labels) answered.add(label)
    }
  }
  expect(answered.size).toBeGreaterThan(2 * sets)

  const warned = (await outputOf(host.root('nginx -t 2>&1'))).matchAll(
    /conflicting server name "([^"]+)" on \S+:(\d+)/g,
  )
  const lines = [...warned].map(([, name, port]) => `${name} ${port}`)
  const conflicts = listeners.flatMap(({ names, port }) =>
    names.conflicts.map(({ ignored, kept }) => ({ line: `${ignored.name} ${port}`, ignored, kept })),
  )
  // nginx does not look at the names of a server that has an address to itself.
  const rivals = conflicts.filter(({ ignored, kept }) => ignored.name && ignored.server !== kept.server)
  expect(lines).toEqual(expect.arrayContaining(rivals.map(({ line }) => line)))
  expect(conflicts.map(({ line }) => line)).toEqual(expect.arrayContaining(lines))
}

test('for generated server blocks, the one that is named is the one that answers', () => compare(1, 15))

test('the same for 200 more sets', { tags: ['exhaustive'] }, async () => {
  for (const seed of [7002, 90_003]) await compare(seed, 100)
})
