import { expect } from 'vitest'
import { makeWorkspace, runAction, until } from '../../fixture/index.ts'
import { ends, INCLUDED, processesOn } from '../sites.ts'

export const SUPERVISED = { ...INCLUDED, systemd: true }

/**
 * A server with no signal handling. `/held/NAME` is answered once /tmp/NAME exists, and an upgraded connection
 * echoes. A release with a file `sick` answers 500, and so does one with `sick-live` once it is live.
 * One with `no-up` lacks the page `/up`.
 */
const SERVER = `const fs = require('fs')
const version = fs.readFileSync('version', 'utf8')
const isLive = () => fs.realpathSync(process.env.LOCKSTEP_PATH + '/current') === process.cwd()
if (fs.existsSync('crash')) throw new Error('no database at boot')
require('http').createServer((request, response) => {
  const [, page, name] = request.url.split('/')
  if (fs.existsSync('sick') || (fs.existsSync('sick-live') && isLive())) {
    console.error('cannot render, with ' + process.env.API_TOKEN)
    response.statusCode = 500
  }
  if (page === 'up' && fs.existsSync('no-up')) response.statusCode = 404
  if (page === 'env') return response.end(process.env[name])
  if (page === 'noise') return process.stdout.write('x'.repeat(name), () => response.end())
  if (page !== 'held') return request.resume().on('end', () => response.end(version))
  fs.writeFileSync('/tmp/' + name + '.asked', '')
  const timer = setInterval(() => fs.existsSync('/tmp/' + name) && (clearInterval(timer), response.end(version)), 50)
}).on('upgrade', (request, socket) => {
  socket.write('HTTP/1.1 101 Switching Protocols\\r\\nConnection: upgrade\\r\\nUpgrade: websocket\\r\\n\\r\\n')
  socket.on('error', () => {}).pipe(socket)
}).listen(process.env.PORT, '127.0.0.1', () => console.log('listening as ' + version))
`

/** Finishes its job on TERM. The job is a child process, which lasts while /tmp/busy-VERSION exists. */
const WORKER = `trap 'leaving=yes' TERM
[ ! -e crash-worker ] || { echo 'no queue to work on'; exit 7; }
version=$(cat version)
echo "$version began" >>/tmp/jobs
until [ "$leaving" ]; do
  sh -c 'sleep 0.3; while [ -e "/tmp/busy-$0" ]; do sleep 0.1; done' "$version" || echo "$version lost a job" >>/tmp/jobs
done
echo "$version ended" >>/tmp/jobs
`

export const START = { start: 'node server.js' }
export const WORKERS = { workers: 'queue: sh worker.sh' }

/** `marks` are empty files that the server and the worker look for. */
export function appBuild(version, marks = []) {
  const files = Object.fromEntries(marks.map((mark) => [mark, '']))
  return makeWorkspace({ 'server.js': SERVER, 'worker.sh': WORKER, version, ...files })
}

export function runApp(fleet, version, inputs = {}, marks = []) {
  return runAction(fleet.inputs({ source: appBuild(version, marks), ...START, ...inputs }))
}

export const deployApp = (...args) => ends('deployed', runApp(...args))

/** The version in the folder of each process whose command line matches, whoever started it. */
export function versionsRunning(host, title) {
  return processesOn(host, title)
    .flatMap((pid) => {
      try {
        return host.read(`/proc/${pid}/cwd/version`)
      } catch {
        return []
      }
    })
    .sort()
}

export const appsOn = (host) => versionsRunning(host, /^node\0server\.js/)
export const workersOn = (host) => [...new Set(versionsRunning(host, /^sh\0worker\.sh/))]

/** For the ends of a run that leave the last stop to systemd. */
export async function comesToRun(host, version, { workers = false } = {}) {
  const seen = async () => ({ apps: appsOn(host), workers: workersOn(host), page: (await host.get('/')).body })
  await expect.poll(seen).toEqual({ apps: [version], workers: workers ? [version] : [], page: version })
}

/** A request that the app has begun, and answers when told to. */
export async function holdRequest(host, name) {
  const answer = host.get(`/held/${name}`, { timeoutMs: 120_000 })
  await until(() => host.exists(`/tmp/${name}.asked`))
  return {
    answer,
    finish: () => {
      host.write(`/tmp/${name}`, '')
      return answer
    },
  }
}

/** A raw connection to the host's nginx, with all that it has received. */
export async function connect(host, greeting) {
  const socket = await host.network.connect(80)
  const link = { socket, received: '', closed: false }
  socket.on('data', (chunk) => Object.assign(link, { received: link.received + chunk }))
  socket.on('error', () => {}).on('close', () => Object.assign(link, { closed: true }))
  socket.on('end', () => socket.destroy()).write(greeting)
  return link
}

export async function openWebSocket(host) {
  const link = await connect(
    host,
    'GET / HTTP/1.1\r\nHost: localhost\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n',
  )
  await until(() => link.received.includes('101'))
  return link
}
