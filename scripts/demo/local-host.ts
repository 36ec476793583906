import { type ChildProcess, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import { until } from '../../test/fixture/until.ts'
import { writeFiles } from '../../test/fixture/workspace.ts'
import { type Layout, NGINX, nginxConfig, sshdConfig } from './configs.ts'

const PATH = `${process.env.PATH}:/usr/local/sbin:/usr/sbin:/sbin`

/** An sshd and an nginx that run as the current user. */
export class LocalHost {
  readonly layout: Layout
  readonly #servers: ChildProcess[] = []

  constructor(layout: Layout) {
    this.layout = layout
  }

  get url(): string {
    return `http://${this.layout.address}:${this.layout.httpPort}/`
  }

  get knownHostsLine(): string {
    const { address, sshPort, home } = this.layout
    return `[${address}]:${sshPort} ${fs.readFileSync(`${home}/host_key.pub`, 'utf8')}`
  }

  async start(authorizedKey: string): Promise<void> {
    const { home, address, sshPort, httpPort } = this.layout
    writeFiles(home, {
      'app/': '',
      authorized_keys: authorizedKey,
      sshd_config: sshdConfig(this.layout, PATH),
      'nginx.conf': nginxConfig(this.layout),
    })
    makeKey(`${home}/host_key`)
    if (process.getuid?.() === 0) fs.mkdirSync('/run/sshd', { recursive: true })
    await this.#serve(`"$(command -v sshd)" -D -e -f "$HOME/sshd_config"`, address, sshPort)
    await this.#serve(`${NGINX} -g 'daemon off;'`, address, httpPort)
  }

  async stop(): Promise<void> {
    const running = this.#servers.filter((server) => server.exitCode === null && server.signalCode === null)
    await Promise.all(running.map((server) => server.kill() && once(server, 'exit')))
  }

  async #serve(command: string, address: string, port: number): Promise<void> {
    // setpriv ends the server even if the demo is killed outright.
    const server = spawn('setpriv', ['--pdeathsig', 'TERM', 'sh', '-c', `exec ${command}`], {
      env: { PATH, HOME: this.layout.home },
      stdio: ['ignore', 'ignore', 'pipe'],
      detached: true,
    })
    this.#servers.push(server)
    let complaints = ''
    server.stderr.on('data', (chunk) => (complaints = `${complaints}${chunk}`.slice(-2000)))
    await once(server, 'spawn')
    await until(async () => server.exitCode !== null || (await answers(address, port)), { what: command })
    if (server.exitCode !== null) throw new Error(`${this.layout.name} could not run ${command}:\n${complaints}`)
  }
}

export function makeKey(file: string): void {
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-C', 'lockstep-demo', '-f', file])
}

export async function freePort(): Promise<number> {
  const server = net.createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as net.AddressInfo
  await once(server.close(), 'close')
  return port
}

async function answers(address: string, port: number): Promise<boolean> {
  const socket = net.connect(port, address)
  try {
    return Boolean(await once(socket, 'connect'))
  } catch {
    return false
  } finally {
    socket.destroy()
  }
}
