import { beforeEach, expect, test } from 'vitest'
import { outputOf, REPOSITORY } from '../../fixture/index.ts'
import { useFleet } from '../../fixture/use-fleet.ts'

const fleet = useFleet(1, { checkout: REPOSITORY, site: false })
const POLICY = '/usr/sbin/policy-rc.d'
const ALLOW_ALL = '#!/bin/sh\nexit 0\n'

/** A package that enables and starts its service the way Debian's own do. */
function servicePackage(name) {
  return {
    'DEBIAN/control': `Package: ${name}\nVersion: 1\nArchitecture: all\nMaintainer: none\nDescription: a service\n`,
    'DEBIAN/postinst': `#!/bin/sh -e
update-rc.d ${name} defaults
deb-systemd-helper enable ${name}.service
RUNLEVEL=2 invoke-rc.d ${name} start`,
    [`etc/init.d/${name}`]: `#!/bin/sh
### BEGIN INIT INFO
# Provides: ${name}
# Default-Start: 2 3 4 5
# Default-Stop: 0 1 6
### END INIT INFO
touch /tmp/${name}-started`,
    [`usr/lib/systemd/system/${name}.service`]: '[Service]\nExecStart=/bin/true\n[Install]\nWantedBy=multi-user.target',
  }
}

beforeEach(async () => {
  const host = fleet.host(1)
  for (const name of ['earlier', 'wanted']) {
    for (const [file, text] of Object.entries(servicePackage(name)))
      host.write(`/srv/${name}/${file}`, `${text}\n`, 0o755)
  }
  for (const path of ['/etc/apt/sources.list.d', '/var/lib/apt/lists']) host.remove(path)
  host.write('/etc/apt/sources.list', 'deb [trusted=yes] file:/srv ./\n')
  host.write(POLICY, ALLOW_ALL, 0o755)
  const publish = `cd /srv && dpkg-deb -b earlier && dpkg-deb -b wanted && dpkg -i earlier.deb &&
    { dpkg-deb -f wanted.deb | grep .; echo "Filename: ./wanted.deb"; echo "Size: $(wc -c <wanted.deb)"
      echo "SHA256: $(sha256sum <wanted.deb | cut -c 1-64)"; } >Packages`
  await outputOf(host.root(publish))
})

test('installing packages starts and enables nothing, and leaves earlier services as they were', async () => {
  const host = fleet.host(1)
  const enabled = async (name) => {
    const links = await outputOf(
      host.root(`find /etc/rc2.d /etc/systemd/system -name 'S*${name}' -o -name ${name}.service`),
    )
    return links.match(/.+/g)?.length ?? 0
  }
  expect([host.exists('/tmp/earlier-started'), await enabled('earlier')]).toEqual([true, 2])

  const said = await outputOf(host.root('sh /run/checkout/scripts/setup-packages.sh wanted'))

  expect(host.exists('/etc/init.d/wanted')).toBe(true)
  expect(said).toContain('Left stopped and disabled: wanted\n')
  expect([host.exists('/tmp/wanted-started'), await enabled('wanted'), await enabled('earlier')]).toEqual([false, 0, 2])
  expect(host.read(POLICY)).toBe(ALLOW_ALL)
})

test('a failed install does not leave services barred from starting', { tags: ['exhaustive'] }, async () => {
  const host = fleet.host(1)
  host.remove(POLICY)
  const { code } = await host.root('sh /run/checkout/scripts/setup-packages.sh no-such-package')
  expect(code).toBe(100)
  expect(host.exists(POLICY)).toBe(false)
})
