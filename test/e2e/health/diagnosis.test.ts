import { beforeEach, describe, expect, test } from 'vitest'
import { APP, defaultSite, outputOf } from '../../fixture/index.ts'
import { tiered } from '../../fixture/tiered.ts'
import { useFleet } from '../../fixture/use-fleet.ts'
import { checksOn, layOutReleases, NEW } from './probing.ts'

const site = defaultSite(
  APP,
  `location /app { proxy_pass http://unix:${APP}/shared/app.sock; }
  location /quiet { try_files $uri =404; }
  location /own-log { error_log /var/log/nginx/shop.log; }`,
)

tiered(describe).each([
  ['GNU tools', {}],
  ['BusyBox', { busybox: true }],
])('the diagnosis with %s', (_, options) => {
  const fleet = useFleet(1, { ...options, site })
  const asRoot = (script) => outputOf(fleet.host(1).root(script))

  async function diagnosisOf(page, status) {
    const checks = await checksOn(fleet, { 'health-url': `http://localhost${page}` })
    expect((await checks.probe()).detail).toContain(`answered ${status}`)
    return checks.diagnose()
  }

  beforeEach(() => layOutReleases(fleet.host(1), {}, { 'index.html': 'v2', 'docs/index.html': 'docs' }))

  test('names a parent folder that nginx cannot enter', async () => {
    await asRoot('chown deploy:deploy /var/www && chmod 750 /var/www')
    const diagnosis = await diagnosisOf('/', 403)
    expect(diagnosis).toContain(
      'nginx (www-data) cannot enter /var/www, whose mode is 750. Allow it with: chmod o+x /var/www',
    )
    expect(diagnosis).toMatch(/nginx logged: .*Permission denied/)
  })

  test("names a folder inside the release, and not one that nginx's group may enter", async () => {
    await asRoot(`chown deploy:www-data /var/www && chmod 750 /var/www && chmod 700 ${APP}/current/docs`)
    expect((await diagnosisOf('/docs/', 403)).match(/cannot enter [^,]+/g)).toEqual([
      `cannot enter ${APP}/releases/${NEW}/docs`,
    ])
  })

  test('names a dangling link', async () => {
    await asRoot(`ln -s ../../shared/uploads ${APP}/current/uploads && ln -s docs ${APP}/current/manual`)
    const diagnosis = await diagnosisOf('/uploads/up.txt', 404)
    expect(diagnosis.match(/\S+(?= is a link to something that does not exist)/g)).toEqual([
      `${APP}/releases/${NEW}/uploads`,
    ])
  })

  test("quotes the error log about our request alone, without the URL's query", async () => {
    await fleet.host(1).get('/someone-elses')
    const diagnosis = await diagnosisOf('/app?token=hush', 502)
    expect(diagnosis).toContain(`nginx logged: connect() to unix:${APP}/shared/app.sock failed`)
    expect(diagnosis).not.toMatch(/hush|someone-elses|SELinux/)
    expect(await diagnosisOf('/own-log', 404)).toContain(`nginx logged: open() "${APP}/current/own-log" failed`)
  })

  test('leaves out old lines, and says when the log cannot be read', async () => {
    const line = '2020/01/01 00:00:00 [error] 7#7: *1 long ago, client: ::1, request: "GET /quiet HTTP/1.1"\n'
    fleet.host(1).write('/var/log/nginx/error.log', line)
    expect(await diagnosisOf('/quiet', 404)).toMatch(/^Check that the build holds that page.*current\.$/)
    await asRoot('chmod 600 /var/log/nginx/error.log')
    expect(await diagnosisOf('/app', 502)).toContain(
      '/var/log/nginx/error.log may say more, but this user cannot read it',
    )
  })

  test('hints at SELinux when getenforce says that it is enforcing', async () => {
    fleet.host(1).write('/usr/local/bin/getenforce', '#!/bin/sh\necho Enforcing\n', 0o755)
    expect(await diagnosisOf('/app', 502)).toContain('setsebool -P httpd_can_network_connect 1')
    expect(await diagnosisOf('/missing', 404)).toContain(`restorecon -R ${APP}`)
  })

  test('asks nothing about another status', async () => {
    fleet.host(1).write('/run/sick', '')
    expect(await diagnosisOf('/', 500)).toBeUndefined()
  })
})
