import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { makeSite, outputOf, readTree, run, writeFiles } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { actionsOn } from '../deploying.ts'

const fleet = useFleet(2, { each: [{}, { busybox: true }] })
const { ending } = actionsOn(fleet)
const deploy = (source, inputs = {}) => ending('deployed', { source, ...inputs })

function expectReleaseOf(source, leftOut = /^$/) {
  const wanted = Object.entries(readTree(source)).filter(([name]) => !leftOut.test(name))
  for (const host of fleet.hosts) {
    const { REVISION: _, ...release } = host.tree()
    expect(release, host.name).toEqual(Object.fromEntries(wanted))
  }
}

test('keeps dotfiles, empty folders, executables and links, leaves .git and pipes out, and warns of .env', async () => {
  const source = makeSite('v1', {
    '.htaccess': 'deny',
    '.well-known/security.txt': 'mail',
    '.env': 'KEY=1',
    '.git/HEAD': 'ref',
    'vendor/lib/.git': 'gitdir: elsewhere',
    '.gitkeep': '',
    'empty/inside/': '',
    'bin/run': { content: '#!/bin/sh', mode: 0o700 },
    'bin/alias': { link: 'run' },
    tools: { link: 'bin' },
    dangling: { link: 'nowhere' },
    '@scope/package/index.js': 'scoped',
    '@file': 'at',
  })
  for (let n = 0; n < 50; n++) fs.linkSync(`${source}/@file`, `${source}/bin/hard-${n}`)
  await outputOf(run('mkfifo', [`${source}/pipe`]))
  const { report } = await deploy(source)
  expectReleaseOf(source, /(^|\/)\.git(\/|$)|^pipe$/)
  expect(report.warnings.join()).toMatch(/Left out.*: pipe/)
  expect(report.warnings.join()).toContain('.env')
  for (const host of fleet.hosts) expect(fs.statSync(host.file('current/bin/hard-7')).nlink).toBe(1)
})

test('a link that leaves the build stays a link, and nothing is written through it', {
  tags: ['exhaustive'],
}, async () => {
  for (const host of fleet.hosts) host.write('/home/deploy/outside/precious', 'mine', 0o600)
  const stamp = (host) => outputOf(host.sh('stat -c "%n %a %Y %s" ~/outside ~/outside/*'))
  const before = await Promise.all(fleet.hosts.map(stamp))
  const source = makeSite('v1', {
    folder: { link: '/home/deploy/outside' },
    file: { link: '../../../../../home/deploy/outside/precious' },
    REVISION: { link: '/home/deploy/outside/precious' },
  })
  const { report } = await deploy(source, { assets: 'folder' })
  expect(report.warnings.join()).toMatch(/link leaves the build.*folder/)
  for (const host of fleet.hosts) expect(host.tree()).toEqual(readTree(source))

  for (const setting of ['shared-dirs', 'shared-files']) {
    await ending('aborted', { source, [setting]: 'folder/precious' })
  }
  writeFiles(source, { folder: null, file: 'now a file', REVISION: null })
  await deploy(writeFiles(source, { 'folder/precious': 'theirs', 'folder/new': 'new' }), {
    keep: '1',
    assets: 'folder',
  })
  expectReleaseOf(source)
  expect(await Promise.all(fleet.hosts.map(stamp))).toEqual(before)
})

test('a release equals the build, whatever was done to the one before it', { tags: ['exhaustive'] }, async () => {
  const names = ['edited', 'gone', 'chmodded', 'linked', 'fifo', 'now-folder', 'unreadable', 'moved/a', 'moved/b/c']
  const source = makeSite('v1', Object.fromEntries(names.map((name) => [name, 'built'])))
  await deploy(source)
  const tamper = `set -e; cd ${fleet.host(1).path}/current
    cp -p edited ~/was; printf BUILT >edited; touch -r ~/was edited
    rm gone fifo now-folder; mkfifo fifo; mkdir now-folder; chmod 755 chmodded; chmod 0 unreadable
    mv linked moved ~; ln -s ~/linked ~/moved .; chmod 600 ~/linked ~/moved/a; echo extra >extra`
  for (const host of fleet.hosts) await outputOf(host.sh(tamper))
  await deploy(writeFiles(source, { 'index.html': 'v2' }))
  expectReleaseOf(source)
  for (const host of fleet.hosts) expect(await outputOf(host.sh('stat -c %a ~/linked ~/moved/a'))).toBe('600\n600\n')
})

test('after a reboot no file is reused unread, as a crash can damage one and leave its times alone', {
  tags: ['exhaustive'],
}, async () => {
  const host = fleet.host(1)
  const source = makeSite('v1', { 'lost.txt': 'built' })
  await deploy(source)
  // Only a crash can write without a new ctime, so the stamp is made to fit the damage.
  const damage = `set -e; cd ${host.path}/current; printf ZEROS 1<>lost.txt
    for stamps in ${host.path}/.lockstep/releases/*/stamps*; do find . -type f -printf '%C@ %T@ %i %s\\t%P\\n' >"$stamps"; done`
  await outputOf(host.sh(damage))
  await deploy(source)
  expect(host.read('current/lost.txt')).toBe('ZEROS')

  const bootId = '/proc/sys/kernel/random/boot_id'
  await outputOf(host.root(`cat /proc/sys/kernel/random/uuid >/run/boot && mount -n --bind /run/boot ${bootId}`))
  await deploy(source)
  expectReleaseOf(source)
})

test.each(['deploy', 'root'])(
  'nginx can read a private build that %s deploys under umask 077',
  { tags: ['exhaustive'] },
  async (login) => {
    await fleet.reset({ login, umask: '077' })
    const source = makeSite('v1', { 'a/b.txt': { content: 'b', mode: 0o600 }, run: { content: '', mode: 0o700 } })
    await outputOf(run('sh', ['-c', 'chmod 700 . a && chown -R 1234:1234 . && chmod u+s run'], { cwd: source }))
    for (const version of ['v1', 'v2']) {
      await deploy(writeFiles(source, { 'index.html': version }), { 'shared-dirs': 'uploads' })
      expect(await fleet.served('/a/b.txt')).toEqual(['b', 'b'])
      for (const host of fleet.hosts) {
        const modes = await outputOf(host.sh(`cd ${host.path}/current && stat -Lc '%a %U' . a a/b.txt run uploads`))
        expect(modes).toBe([755, 755, 644, 755, 755].map((mode) => `${mode} ${login}\n`).join(''))
      }
    }
  },
)

test('a change that keeps the size and the time gets a new ETag, the same on every host', {
  tags: ['exhaustive'],
}, async () => {
  const etags = []
  for (const version of ['v1', 'v2', 'v3']) {
    const source = makeSite(version)
    fs.utimesSync(`${source}/index.html`, 1000, 1000)
    await deploy(source)
    const answers = await Promise.all(fleet.hosts.map((host) => host.get('/')))
    expect(answers.map(({ body }) => body)).toEqual([version, version])
    expect(answers[1].headers.etag).toBe(answers[0].headers.etag)
    etags.push(answers[0].headers.etag)
  }
  expect(new Set(etags).size).toBe(3)
})

test('thousands of removed files are dropped, and the rest is still reused', { tags: ['exhaustive'] }, async () => {
  const big = { 'video.bin': randomBytes(1_000_000).toString('base64') }
  const pages = Object.fromEntries(Array.from({ length: 4100 }, (_, n) => [`pages/${n}`, '']))
  await deploy(makeSite('v1', { ...big, ...pages }))
  const source = makeSite('v2', big)
  const sentBefore = fleet.hosts.map(({ relay }) => relay.sent)
  await deploy(source)
  expectReleaseOf(source)
  for (const [index, { relay }] of fleet.hosts.entries()) expect(relay.sent - sentBefore[index]).toBeLessThan(200_000)
})
