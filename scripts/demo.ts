// Deploys a small site to three hosts on this machine, breaks it, and rolls it back.
import { styleText } from 'node:util'
import { Command } from 'commander'
import type { LocalHost } from './demo/local-host.ts'
import { Project } from './demo/project.ts'

const { keep } = new Command('npm run demo --')
  .option('--keep', 'keep the hosts up afterwards, until Ctrl-C')
  .parse()
  .opts<{ keep?: boolean }>()

const interruption = new AbortController()
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort())

const project = new Project()
try {
  announce('Start three hosts, each a real sshd and nginx on loopback')
  await project.start()
  for (const host of project.hosts) console.log(`${host.layout.name}  ${host.url}`)
  await tellTheStory()
  if (keep) await stayUp()
} catch (error) {
  console.error(`\nThe demo stopped: ${(error as Error).message}`)
  process.exitCode = 1
} finally {
  await project.stop()
}
console.log('\nThe hosts are stopped and their files are removed.')

async function tellTheStory(): Promise<void> {
  const [first, second] = ['Welcome to version 1', 'Welcome to version 2']
  await step('Deploy the site', { page: first, command: 'deploy', serves: first })
  await step('Deploy a change', { page: second, command: 'deploy', serves: second })
  await step('Deploy a broken build: its health check fails, and every host goes back', {
    page: 'Error: template not found',
    command: 'deploy',
    exitCode: 1,
    serves: second,
  })
  await step('Roll back to the good release before this one', { command: 'rollback', serves: first })
  await step('See what happened', { command: 'status', serves: first })
}

interface Step {
  page?: string
  command: string
  exitCode?: number
  /** What every host must serve afterwards. */
  serves: string
}

async function step(title: string, { page, command, exitCode = 0, serves }: Step): Promise<void> {
  interruption.signal.throwIfAborted()
  announce(title)
  if (page) project.writePage(page)
  console.log(`$ lockstep ${command}`)
  const code = await project.lockstep(command)
  if (code !== exitCode) throw new Error(`lockstep ${command} ended with ${code}, not ${exitCode}.`)
  console.log()
  for (const host of project.hosts) {
    const heading = await headingOf(host)
    console.log(`${host.layout.name} serves "${heading}"`)
    if (heading !== serves) throw new Error(`${host.layout.name} should serve "${serves}".`)
  }
}

async function headingOf(host: LocalHost): Promise<string> {
  const response = await fetch(host.url, { headers: { connection: 'close' } })
  return /<h1>(.*)<\/h1>/.exec(await response.text())?.[1] ?? `HTTP ${response.status}`
}

async function stayUp(): Promise<void> {
  announce('The hosts stay up until you press Ctrl-C')
  for (const host of project.hosts) console.log(`${host.layout.name}  ${host.url}`)
  console.log(`\nEdit ${project.folder}/site/index.html, keep the word "Welcome" in it or not, and run:\n`)
  console.log(`  ${project.commandLine('deploy')}`)
  if (!interruption.signal.aborted)
    await new Promise((resolve) => interruption.signal.addEventListener('abort', resolve))
}

function announce(title: string): void {
  console.log(`\n${styleText('bold', `== ${title}`)}`)
}
