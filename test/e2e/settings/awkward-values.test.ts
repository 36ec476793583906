import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { runCommand } from '../../../src/commands/dispatch/run-command.ts'
import { loadSettings } from '../../../src/settings/load.ts'
import { makeSite, outputOf, tempDir } from '../../fixture/index.ts'
import { SKIPS_HOSTS, useFleet } from '../../fixture/use-fleet.ts'
import { awkwardText } from '../../unit/host/awkward-text.ts'

// The engine runs in this process, against isolated hosts, so whatever did escape would stay in them.
const fleet = useFleet(2, { keep: true, site: false, path: '/var/www/apps', each: [{}, { busybox: true }] })
const OUTSIDE = '/home/deploy/outside'
const RUNS = Number(process.env.LOCKSTEP_TEST_RUNS ?? 1)
const checks = (numRuns) => ({ seed: 5, numRuns: numRuns * RUNS, endOnFailure: true })

beforeAll(() => {
  for (const host of SKIPS_HOSTS ? [] : fleet.hosts) host.write(`${OUTSIDE}/a/precious`, 'mine', 0o600)
})

async function lockstep(command, given) {
  const inputs = fleet.inputs({ nginx: 'false', 'health-url': 'none', ...given })
  const settings = loadSettings({ command, given: inputs, cwd: tempDir(), env: {}, frontEnd: 'action' })
  const origin = { id: randomBytes(8).toString('hex'), actor: given.reason ?? 'test' }
  return runCommand(settings, { origin, emit: () => {}, signal: new AbortController().signal })
}

async function succeed(command, given) {
  const report = await lockstep(command, given)
  expect(report.problems).toEqual([])
  return report
}

/** Names are bytes, held as latin1. */
const raw = (name) => Buffer.from(name, 'latin1')
const asBytes = (text) => Buffer.from(text).toString('latin1')

function listTree(folder, describe, skip = '') {
  return fs
    .readdirSync(raw(folder), 'latin1')
    .sort()
    .flatMap((name) => {
      const file = `${folder}/${name}`
      if (file === skip) return []
      const stats = fs.lstatSync(raw(file))
      return [[name, stats.isDirectory() ? listTree(file, describe, skip) : describe(raw(file), stats)]]
    })
}

function contentOf(folder) {
  const describe = (file, stats) =>
    stats.isSymbolicLink()
      ? fs.readlinkSync(file, 'latin1')
      : `${stats.mode & 0o100} ${fs.readFileSync(file, 'latin1')}`
  return listTree(folder, describe)
}

/** Runs a case in a new deploy path, and shows that all else that the user can write to stayed as it was. */
async function inNewPath(name, act) {
  const path = `/var/www/apps/${name}`
  const stamps = () =>
    fleet.hosts.flatMap((host) =>
      ['/home', '/var/www', '/var/tmp', '/tmp', '/dev/shm'].map((folder) =>
        listTree(host.file(folder), (_, stats) => stats.ctimeMs, asBytes(host.file(path))),
      ),
    )
  const before = stamps()
  await act(path)
  expect(stamps()).toEqual(before)
  await Promise.all(
    fleet.hosts.map((host) => outputOf(host.root('until rm -rf "$APP"; do :; done', { env: { APP: path } }))),
  )
}

const fileName = fc
  .oneof(
    { arbitrary: awkwardText(3).map(asBytes), weight: 6 },
    {
      arbitrary: fc
        .uint8Array({ min: 1, minLength: 1, maxLength: 6 })
        .map((bytes) => Buffer.from(bytes).toString('latin1')),
      weight: 2,
    },
    fc.constantFrom('a', 'n'.repeat(255), 'é'.repeat(120), 'tree', 'manifest', 'kept', 'long-name', '-', '__proto__'),
  )
  .map((name) => name.replaceAll('/', ''))
  .filter((name) => !['', '.', '..', '.git'].includes(name))

/** Trees over a few names, so that between releases the same path often stays, changes or becomes another kind. */
function treesOver(names) {
  const name = fc.constantFrom(...names)
  const target = fc.oneof(name, fc.constantFrom(OUTSIDE, `${OUTSIDE}/a/precious`, `../../../../../..${OUTSIDE}`, '..'))
  const leaf = fc.oneof(
    {
      arbitrary: fc.record({ content: fc.constantFrom('', 'one', 'two'), mode: fc.constantFrom(0o644, 0o755) }),
      weight: 3,
    },
    fc.record({ target }),
    fc.constant({ folder: true }),
  )
  const step = fc.tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.option(leaf, { freq: 8 }))
  return fc.array(fc.array(step, { minLength: 4, maxLength: 20, size: 'max' }), { minLength: 3, maxLength: 3 })
}

function change(source, [names, leaf]) {
  let path = source
  for (const [depth, name] of names.entries()) {
    path += `/${name}`
    const stats = fs.lstatSync(raw(path), { throwIfNoEntry: false })
    const last = depth === names.length - 1
    if (stats?.isDirectory() && !last) continue
    if (stats) remove(path)
    if (!last || leaf?.folder) fs.mkdirSync(raw(path))
  }
  if (leaf?.target) fs.symlinkSync(raw(leaf.target), raw(path))
  if (leaf?.mode) fs.writeFileSync(raw(path), leaf.content, { mode: leaf.mode })
}

// fs.rmSync takes names for UTF-8.
function remove(path) {
  if (!fs.lstatSync(raw(path)).isDirectory()) return fs.unlinkSync(raw(path))
  for (const name of fs.readdirSync(raw(path), 'latin1')) remove(`${path}/${name}`)
  fs.rmdirSync(raw(path))
}

test('whatever the file names, and however paths change, each release equals its build', {
  tags: ['exhaustive'],
}, async () => {
  const histories = fc.uniqueArray(fileName, { minLength: 8, maxLength: 8 }).chain(treesOver)
  const equalsTheBuild = (history) =>
    inNewPath('app', async (path) => {
      const source = makeSite('v1', { REVISION: 'own' })
      try {
        for (const steps of history) {
          for (const step of steps) change(source, step)
          await succeed('deploy', { source, path, keep: '2' })
          for (const host of fleet.hosts) expect(contentOf(host.file(`${path}/current`))).toEqual(contentOf(source))
        }
      } finally {
        remove(source)
      }
    })
  await fc.assert(fc.asyncProperty(histories, equalsTheBuild), checks(12))
})

const oneLine = awkwardText().map((text) => text.replace(/[\p{Cc}\u2028\u2029]/gu, ''))
const segment = oneLine.map((text) => `${text.replace(/[/\\,]/g, '').replace(/\s#/g, '')}x`.replace(/^[-*#["'\s]+/, ''))

test('paths, env values, names and reasons arrive as text', { tags: ['exhaustive'] }, async () => {
  const values = fc.record({
    name: oneLine.map((text) => `${text.replaceAll('/', '')}x`),
    folder: segment,
    env: fc.array(
      awkwardText().map((text) => `${text.replace(/[\r\n]/g, '')}x`),
      { minLength: 10, maxLength: 10 },
    ),
    reason: oneLine.map((text) => `<${text}>`),
  })
  const arriveAsText = ({ name, folder, env, reason }) =>
    inNewPath(name, async (path) => {
      const given = {
        path,
        reason,
        'shared-dirs': `shared ${folder}`,
        'shared-files': `files ${folder}/${folder}`,
        assets: `assets ${folder}`,
        env: env.map((value, n) => `V${n}=${value}`).join('\n'),
        restart: `printf '%s\\0' "$LOCKSTEP_PATH" ${env.map((_, n) => `"$V${n}"`).join(' ')} >"$LOCKSTEP_SHARED_PATH/seen"`,
      }
      const site = (version) =>
        makeSite(version, { [`${given.assets}/${version}${folder}`]: version, [given['shared-files']]: version })
      for (const version of ['v1', 'v2']) await succeed('deploy', { ...given, source: site(version) })
      await succeed('rollback', given)
      for (const host of fleet.hosts) {
        expect(host.read(`${path}/shared/seen`).split('\0')).toEqual([path, ...env, ''])
        expect(host.list(`${path}/shared`)).toEqual([`files ${folder}`, 'seen', `shared ${folder}`])
        expect(host.read(`${path}/current/${given.assets}/v2${folder}`)).toBe('v2')
        expect(host.read(`${path}/current/${given['shared-files']}`)).toBe('v1')
      }
      const { hosts } = await succeed('status', { path })
      expect(hosts[0].history[0]).toMatchObject({ kind: 'rollback', reason, actor: reason })
    })
  await fc.assert(fc.asyncProperty(values, arriveAsText), checks(6))
})

test('nothing that a host holds or replies is run, or leads outside the path', { tags: ['exhaustive'] }, async () => {
  const outward = fc.constantFrom(OUTSIDE, `../../../../..${OUTSIDE}`, `../../../../../../..${OUTSIDE}/a`, '../..', '*')
  const value = fc.oneof(outward, awkwardText(3))
  const damage = fc.record({ file: fc.nat(), place: fc.nat(), value, name: fileName })
  const outcomes = new Set()
  const staysInside = (damages) =>
    inNewPath('app', async (path) => {
      const given = { path, keep: '2', assets: 'a', source: makeSite('v1', { 'a/precious': 'theirs', 'b/': '' }) }
      for (const _ of [1, 2]) await succeed('deploy', given)
      for (const [index, { file, place, value, name }] of damages.entries()) {
        const app = fleet.host((index % 2) + 1).file(path)
        const records = fs.globSync(`${app}/{.lockstep/{history/*,releases/*/*},releases/*/REVISION}`).sort()
        const record = records[file % records.length]
        // One JSON value, or the path of one line, is replaced.
        const fields = [...fs.readFileSync(record, 'utf8').matchAll(/(?<=":")[^"]*|^[^{\t\n]+/gm)]
        const field = fields[place % fields.length]
        const text = field?.input.startsWith('{') ? JSON.stringify(value).slice(1, -1) : value
        if (field)
          fs.writeFileSync(
            record,
            field.input.slice(0, field.index) + text + field.input.slice(field.index + field[0].length),
          )
        for (const folder of ['releases', '.lockstep/releases', '.lockstep/runs', '.lockstep/locks']) {
          if (!fs.existsSync(raw(`${app}/${folder}/${name}`))) fs.symlinkSync(OUTSIDE, raw(`${app}/${folder}/${name}`))
        }
      }
      for (const command of ['rollback', 'deploy']) {
        const { status, problems } = await lockstep(command, given)
        expect(status).toMatch(/^(rolled-back|deployed|aborted)$/)
        outcomes.add(status)
        for (const { message } of problems) expect(message).not.toMatch(/undefined|NaN|\[object|is not a function/)
      }
    })
  await fc.assert(fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 2 }), staysInside), checks(10))
  // A refusal alone would show nothing about what is done with the values.
  expect([...outcomes]).toEqual(expect.arrayContaining(['rolled-back', 'deployed']))
})
