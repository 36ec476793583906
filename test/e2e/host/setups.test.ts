import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { APP, defaultSite, LEAST_SUDOERS, makeSite, outputOf } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { actionsOn } from '../deploying.ts'

const NOISY = "printf 'Welcome, and no newline'; sh -c 'printf warning >&2'\n"
const SETUPS = {
  tcsh: { shell: '/usr/bin/tcsh', rc: NOISY },
  fish: { shell: '/usr/bin/fish', rc: NOISY },
  zsh: { shell: '/usr/bin/zsh', rc: NOISY },
  'bash, no SFTP, two sessions': { rc: NOISY, sshdConfig: 'Subsystem sftp /bin/false\nMaxSessions 2' },
  'BusyBox and Dropbear': { busybox: true, dropbear: true },
  'no forwarding, curl': { sshdConfig: 'AllowTcpForwarding no', without: ['wget', 'zstd'] },
  'no forwarding, BusyBox wget': { busybox: true, dropbear: '-j' },
  'bash as sh': {},
}

describe('a fleet of odd hosts', () => {
  const path = `/var/www/it's my (app)! é`
  const fleet = useFleet(Object.keys(SETUPS).length, { each: Object.values(SETUPS), path })
  const { deploy, reverted, rollBack, ending } = actionsOn(fleet)
  const everywhere = (value) => fleet.hosts.map(() => value)

  test('deploys, reverts, rolls back and prunes as one', { tags: ['exhaustive'] }, async () => {
    await outputOf(fleet.hosts.at(-1).root('ln -sf bash /usr/bin/sh'))
    const inputs = {
      path: `${path}/`,
      keep: '2',
      env: `GREETING=it's "$(here)"! \\n`,
      'shared-dirs': 'my logs',
      restart: 'printf "%s\\n" "$GREETING" >"my logs/restart"',
    }
    const site = (version, files = {}) => ({ ...inputs, source: makeSite(version, { 'a b/same': 'same', ...files }) })
    for (const version of ['v1', 'v2', 'v3']) await deploy(version, site(version))
    expect(await fleet.served()).toEqual(everywhere('v3'))
    expect(await fleet.served('/a%20b/same')).toEqual(everywhere('same'))
    expect(fleet.hosts.map((host) => host.releases().length)).toEqual(everywhere(2))
    expect(fleet.hosts.map((host) => host.read('shared/my logs/restart'))).toEqual(
      everywhere(`${inputs.env.slice(9)}\n`),
    )

    await reverted('v4', { ...site('v4', { 'broken-web7': '' }), 'health-timeout': '2s' })
    expect(await fleet.served()).toEqual(everywhere('v3'))
    await rollBack(inputs)
    expect(await fleet.served()).toEqual(everywhere('v2'))
    await ending('ok', { ...inputs, command: 'status' })
  })
})

describe('places and users', () => {
  const fleet = useFleet(3)
  const { deploy, rollBack, refused } = actionsOn(fleet)
  const withWords = (...words) => fleet.hosts.map((host, index) => `${host.line} ${words[index]}`).join('\n')

  test('each host can have its own path, under the home folder or yet to be made', async () => {
    const paths = ['/home/deploy/app', '/home/deploy/sites/new/app', APP]
    await fleet.reset({ each: paths.map((path) => ({ site: defaultSite(path) })) })
    await deploy('v1', { path: '~/app', hosts: withWords('', 'path=~/sites/new/app/', `path=${APP}`) })
    expect(await fleet.served()).toEqual(['v1', 'v1', 'v1'])
    expect(fleet.hosts.map((host) => host.exists('current'))).toEqual([false, false, true])
  })

  test('only web hosts get nginx and the health URL, and the first db host migrates', async () => {
    await fleet.reset({ each: [{}, { site: false, sudoers: '' }, { site: false, sudoers: '' }] })
    const note = (hook) => `echo ${hook} $LOCKSTEP_HOST $LOCKSTEP_ROLES >>~/ran`
    const hooks = { prepare: note('prepare'), migrate: note('migrate'), restart: note('restart') }
    await deploy('v1', { hosts: withWords('role=web', 'role=db', 'role=worker role=db'), ...hooks })
    expect(fleet.hosts.map((host) => host.read('/home/deploy/ran').trim().split('\n'))).toEqual([
      ['prepare web1 web', 'restart web1 web'],
      ['prepare web2 db', 'migrate web2 db', 'restart web2 db'],
      [expect.stringMatching(/^prepare web3 worker.db$/), expect.stringMatching(/^restart web3/)],
    ])
    expect(new Set(fleet.current()).size).toBe(1)
  })

  test('run-as does everything as that user, whose home ~ then means', async () => {
    const sudoers = `deploy ALL=(app) NOPASSWD: /bin/sh\n${LEAST_SUDOERS.replace('deploy', 'app')}`
    const each = [{}, { shell: '/usr/bin/tcsh' }, { busybox: true }]
    await fleet.reset({ users: ['app'], sudoers, site: defaultSite('/home/app/site'), each })
    const inputs = { 'run-as': 'app', path: '~/site', env: 'KEPT=yes', prepare: 'echo $(id -un) $KEPT >who' }
    for (const version of ['v1', 'v2']) await deploy(version, inputs)
    await rollBack(inputs)
    expect(await fleet.served('/who')).toEqual(['app yes', 'app yes', 'app yes'])
    expect(await fleet.served()).toEqual(['v1', 'v1', 'v1'])
    for (const host of fleet.hosts) expect(await outputOf(host.root('find /home/app/site ! -user app'))).toBe('')
  })

  test('a host that cannot run the session says why', { tags: ['exhaustive'] }, async () => {
    await fleet.reset({
      each: [{ shell: '/usr/sbin/nologin' }, { without: ['tar', 'setsid'] }, { path: '/srv/other' }],
    })
    const { report } = await refused('v1', { path: APP })
    const said = (name) => JSON.stringify(report.problems.filter(({ host }) => host === name))
    expect(said('web1')).toContain('This account is currently not available')
    expect(said('web2')).toMatch(/setsid.*tar/)
    expect(said('web3')).toContain(`sudo install -d -o deploy`)
  })
})

describe('one host', () => {
  const fleet = useFleet(1)
  const { deploy, refused, rollBack } = actionsOn(fleet)

  test.each(['restrict', 'restrict,port-forwarding,permitopen="127.0.0.1:*"'])(
    'a key with %s works',
    { tags: ['exhaustive'] },
    async (options) => {
      fleet.host(1).write('/home/deploy/.ssh/authorized_keys', `${options} ${fleet.key.publicKey}\n`)
      expect((await deploy('v1')).report.hosts[0].health.result).toBe('proven')
    },
  )

  test.each([
    ['an empty folder', 'mkdir current'],
    ['a dangling link', 'ln -s releases/gone current'],
  ])('current as %s is replaced', { tags: ['exhaustive'] }, async (_, make) => {
    await outputOf(fleet.host(1).sh(`cd ${APP} && ${make}`))
    await deploy('v1')
    expect(await fleet.served()).toEqual(['v1'])
  })

  test.each([
    ['bytes', { size: '4m' }, 'cat /dev/zero >filler', /free|room/],
    ['inodes', { inodes: 300 }, 'n=0; while true >filler$n; do n=$((n+1)); done', /inodes/],
  ])(
    'without free %s a deploy is refused before the upload, and a rollback works',
    { tags: ['exhaustive'] },
    async (_, tmpfs, fill, words) => {
      await fleet.reset({ tmpfs })
      const host = fleet.host(1)
      for (const version of ['v1', 'v2']) await deploy(version)
      const many = Array.from({ length: 400 }, (_, n) => [`file${n}`, crypto.getRandomValues(Buffer.alloc(12_000))])
      const source = makeSite('v3', Object.fromEntries(many))
      const sentBefore = host.relay.sent
      expect((await refused('v3', { source })).printed).toMatch(words)
      expect(host.relay.sent - sentBefore).toBeLessThan(100_000)

      await host.sh(`cd ${APP}; ${fill}`)
      const { bavail, ffree } = fs.statfsSync(host.file('.'))
      expect(bavail * ffree).toBe(0)
      await rollBack()
      expect(await fleet.served()).toEqual(['v1'])
    },
  )
})
