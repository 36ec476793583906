import fs from 'node:fs'
import path from 'node:path'

const SIGNALS = { SIGINT: 0, SIGTERM: 7500, SIGKILL: 10_000 }
const SYSTEMS = { windows: 'Windows', macos: 'macOS' }

export function systemOf(label) {
  return SYSTEMS[String(label).split('-')[0]] ?? 'Linux'
}

/** What a runner obeys in a log: `::name::` after any leading space, and `##[name]` anywhere in a line. */
export function commandsIn(log) {
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, value] = /^\s*::([\w-]+)(?: .*?)?::(.*)/.exec(line) ?? /##\[([\w-]+)[^\]]*\](.*)/.exec(line) ?? []
    return name ? [{ name, value: value.replace(/%(0A|0D|25)/g, decodeURIComponent) }] : []
  })
}

/** Why `uses: $/.` cannot be set up from a repository's files, if it cannot. */
export function selfReferenceFault(folder, files, serverUrl = 'https://github.com') {
  if (serverUrl !== 'https://github.com') return 'Enterprise Server does not know $/'
  const isDangling = (file) => !fs.existsSync(file) && fs.lstatSync(file, { throwIfNoEntry: false })
  const link = files.find((file) => isDangling(path.join(folder, file)))
  return link && `${link} is a dangling link`
}

/** Resolves as the runner sees the step end. In a container it only ever signals the `docker exec` client. */
export async function cancelStep(running, { inContainer }) {
  if (inContainer) return { code: 1, log: running.logSoFar(), post: running.postNow, abandoned: running }
  const timers = Object.entries(SIGNALS).map(([signal, ms]) => setTimeout(() => running.child.kill(signal), ms))
  return running.finally(() => timers.forEach(clearTimeout))
}
