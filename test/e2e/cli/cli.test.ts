import { describe, expect, test } from 'vitest'
import {
  cleanEnvironment,
  entryPoint,
  makeSite,
  makeWorkspace,
  REPOSITORY,
  run,
  runAction,
  runCli,
  tempDir,
  until,
} from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

describe('with no host', () => {
  test('--help has examples, and no command deploys nothing', async () => {
    const [help, bare, version] = await Promise.all([runCli(['rollback', '--help']), runCli([]), runCli(['--version'])])
    expect([help.code, bare.code, version.code]).toEqual([0, 2, 0])
    expect(help.stdout).toMatch(/--ssh-key-file.*Examples:\n {2}lockstep rollback/s)
    expect(help.stdout).not.toContain('--source')
    expect(bare.stderr).toContain('Usage: lockstep')
    expect(version.stdout.trim()).toBe((await import(`${REPOSITORY}/package.json`)).version)
  })

  test('bad input exits with 2 and a report of every problem', async () => {
    const args = ['deploy', '--json', '--keep', 'all', '--ssh-key-file', 'gone', '--hosts', 'u@a', '--path', '/']
    const { code, report } = await runCli(args)
    expect([code, report.status, report.badInput]).toEqual([2, 'aborted', true])
    const subjects = report.problems.map(({ message }) => message.split(':')[0])
    expect(subjects).toEqual(['--ssh-key-file', 'path', 'keep', 'known-hosts', 'source', 'health-url'])
  })

  tiered(test).each([
    [['--ssh-password', 'hunter2'], 'Use --ssh-password-file or LOCKSTEP_SSH_PASSWORD'],
    [['--ssh-pasword=hunter2'], "unknown option '--ssh-pasword"],
    [['--ssh-password-file', 'hunter2'], 'the file does not exist'],
    [['hunter2'], 'too many arguments'],
  ])('%j is refused without printing the secret', async (args, message) => {
    const { code, log } = await runCli(['deploy', ...args])
    expect([code, log]).toEqual([2, expect.stringContaining(message)])
    expect(log).not.toContain('hunter2')
  })
})

describe('with hosts', () => {
  const fleet = useFleet(2)
  const project = (more = '', files = {}) => {
    const hosts = fleet.hosts.map((host) => `      - ${host.line}\n`).join('')
    const top = `path: ${fleet.host(1).path}\nsource: dist\nhealth-url: http://localhost/\nhealth-timeout: 1s\n${more}\n`
    const config = `${top}environments:\n  production:\n    hosts:\n${hosts}`
    return makeWorkspace({ 'lockstep.yml': config, 'dist/index.html': 'v1', ...files })
  }
  const lockstep = (args, cwd = project(), env = fleet.env()) => runCli([...args, '-e', 'production'], { cwd, env })

  async function expectCode(running, code) {
    const result = await running
    expect(result.code, result.log).toBe(code)
    return result
  }

  test('each outcome has its exit code, and --json leaves standard output to the report', async () => {
    const first = await expectCode(lockstep(['deploy', '--json']), 0)
    expect([first.report.status, first.report.environment]).toEqual(['deployed', 'production'])
    expect(first.stderr.trim().split('\n').at(-1)).toBe(first.report.conclusion)

    const broken = await expectCode(lockstep(['deploy', '--source', makeSite('v2', { 'broken-web2': '' })]), 1)
    expect(broken.stderr).toMatch(/^Error: web2/m)

    await expectCode(lockstep(['deploy', '--source', makeSite('v3'), '--skip-hosts', 'web2']), 0)
    const drifted = await expectCode(lockstep(['status']), 3)
    expect(drifted.stdout).toMatch(/^web\d .* drifted$/m)

    await expectCode(lockstep(['rollback', '--force', first.report.release]), 0)
    expect(await fleet.served()).toEqual(['v1', 'v1'])
  })

  test('status is a table, in colour only on a terminal without NO_COLOR', async () => {
    const cwd = project()
    const env = { ...cleanEnvironment(), ...fleet.env(), GITHUB_ACTOR: 'octocat', TERM: 'xterm' }
    const revision = 'abcdef0123'.repeat(4)
    const { report } = await expectCode(
      lockstep(['deploy', '--json', '--revision', revision, '--reason', 'new prices'], cwd, env),
      0,
    )

    const { stdout } = await expectCode(lockstep(['status'], cwd, env), 0)
    const rows = stdout.split('\n').map((line) => line.split(/ {2,}/))
    const when = expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d$/)
    expect(rows).toContainEqual(['web2', report.release, 'abcdef0', expect.any(String), 'in step'])
    expect(rows).toContainEqual([report.release, 'abcdef0', 'octocat', when, 'live', 'all', 'new prices'])

    const command = `'${process.execPath}' '${entryPoint('cli')}' status -e production`
    const onTerminal = (more) =>
      expectCode(run('script', ['-qec', command, '/dev/null'], { cwd, env: { ...env, ...more } }), 0)
    const logs = [stdout, (await onTerminal({})).log, (await onTerminal({ NO_COLOR: '1' })).log]
    expect(logs.map((log) => log.includes('\x1b['))).toEqual([false, true, false])
  })

  test("with no secret given, it uses ssh-agent and the user's known_hosts", { tags: ['exhaustive'] }, async () => {
    const HOME = makeWorkspace({ '.ssh/known_hosts': `not a key\n${fleet.knownHosts}` })
    const env = { ...cleanEnvironment(), HOME, TMPDIR: tempDir('agent') }
    const script = 'ssh-add -q "$1" && "$2" "$3" deploy -e production'
    const args = ['sh', '-c', script, 'sh', fleet.key.file, process.execPath, entryPoint('cli')]
    await expectCode(run('ssh-agent', args, { cwd: project(), env }), 0)
    expect(await fleet.served()).toEqual(['v1', 'v1'])
  })

  test('secrets come from files, and stay out of the log and the build', { tags: ['exhaustive'] }, async () => {
    const hooks = 'build: env >dist/build-env\nprepare: echo "$API_TOKEN $MODE"'
    const cwd = project(hooks, { keys: fleet.knownHosts, 'hooks.env': 'API_TOKEN=t0ken-from-a-file\n' })
    const args = ['deploy', '--known-hosts-file', 'keys', '--env-file', 'hooks.env', '--env', 'MODE=quiet']
    const { log } = await expectCode(lockstep(args, cwd, { LOCKSTEP_SSH_KEY: fleet.key.privateKey }), 0)
    expect(log).toContain('| *** quiet')
    expect(fleet.host(1).read('current/build-env')).toContain('HOME=')
    expect(fleet.host(1).read('current/build-env')).not.toContain('PRIVATE KEY')
  })

  test('a closed pipe does not end a deploy', { tags: ['exhaustive'] }, async () => {
    const running = lockstep(['deploy'])
    running.child.stdout.destroy()
    running.child.stderr.destroy()
    await expectCode(running, 0)
    expect(await fleet.served()).toEqual(['v1', 'v1'])
  })

  tiered(test).each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s reverts, even when it comes twice', async (signal) => {
    await expectCode(lockstep(['deploy']), 0)
    const running = lockstep([
      'deploy',
      '--json',
      '--source',
      makeSite('v2'),
      '--soak',
      '90s',
      '--restart',
      'sleep 0.3',
    ])
    await until(async () => `${await fleet.served()}` === 'v2,v2')
    running.child.kill(signal)
    await until(async () => `${await fleet.served()}` === 'v1,v1')
    running.child.kill(signal)
    expect((await expectCode(running, 1)).report.status).toBe('reverted')
  })

  test('package, stage and activate hand a file along', { tags: ['exhaustive'] }, async () => {
    const cwd = project('archive: release.tar.gz')
    const { report } = await expectCode(lockstep(['package', '--json'], cwd, {}), 0)
    for (const shard of ['1/3', '2/3', '3/3']) await expectCode(lockstep(['stage', '--shard', shard], cwd), 0)
    expect(fleet.current()).toEqual([undefined, undefined])
    await expectCode(lockstep(['activate', '--release', report.release]), 0)
    expect(await fleet.served()).toEqual(['v1', 'v1'])
  })

  test('what people type: an untidy host list, a path under ~ with a space, and untidy shared paths', {
    tags: ['exhaustive'],
  }, async () => {
    const [one, two] = fleet.hosts
    const inputs = {
      hosts: `# the fleet\r\n- ssh://${one.target} name=web1,\r\n\r\n ${two.line}, ${one.target}`,
      path: '~/my app/',
      source: './dist/',
      'shared-dirs': 'img/\r\na/b/c',
      nginx: 'No',
      'health-url': 'none',
    }
    const cwd = makeWorkspace({ 'dist/index.html': 'v1', 'dist/img/logo': 'logo' })
    const { report, printed, summary } = await expectCode(runAction(fleet.inputs(inputs), { cwd }), 0)
    expect(report.hosts.map(({ name }) => name)).toEqual(['web1', 'web2'])
    expect(printed + summary).not.toContain('127.0.0.1')
    expect(two.read('/home/deploy/my app/current/index.html')).toBe('v1')
    expect(two.tree('/home/deploy/my app/shared')).toMatchObject({ 'img/logo': 'file: logo', 'a/b/c': 'folder' })
  })

  test('a shared file that neither the host nor the build has fails before the swap', {
    tags: ['exhaustive'],
  }, async () => {
    fleet.host(1).write('shared/config/database.yml', 'here')
    const { report } = await expectCode(lockstep(['deploy', '--json', '--shared-files', 'config/database.yml']), 1)
    expect(report.problems).toMatchObject([{ host: 'web2', message: expect.stringContaining('config/database.yml') }])
    expect([fleet.current(), fleet.host(2).exists('shared/config/database.yml')]).toEqual([
      [undefined, undefined],
      false,
    ])
  })
})
