import type { ActionResult, Host, Running } from '../fixture/index.ts'
import type { Site } from './site.ts'

export interface Scene {
  site: Site
  run: Running<ActionResult>
  victim: Host
}

export interface Fault {
  /** Only a guard ends it, so the lease is kept short. */
  awaitsLease?: true
  /** Takes effect before the host goes on. */
  strike(scene: Scene): unknown
  /** Waits for the run to end, and gives the step whose report counts, if there is one. */
  outlast?(scene: Scene): Promise<ActionResult | undefined>
  /** Takes away the cause, once every guard has ended. */
  lift?(scene: Scene): unknown
}

const FILL_DISK = `mkdir ballast; cd ballast; cat /dev/zero >bytes
n=0; while [ $n -lt 5000 ] && true >$n; do n=$((n + 1)); done`

/** Small enough to fill in an instant. */
export const SMALL_DISK = { tmpfs: { size: '8m', inodes: 1500 } }

export const FAULTS = {
  'runner killed': {
    awaitsLease: true,
    strike: ({ run }) => run.child.kill('SIGKILL'),
    outlast: ({ run }) => run.then(() => undefined),
  },
  'runner paused': {
    awaitsLease: true,
    strike: ({ run }) => run.child.kill('SIGSTOP'),
    outlast: async ({ site, run }) => {
      await site.settled()
      run.child.kill('SIGCONT')
      return run
    },
  },
  'connection reset': {
    strike: ({ victim }) => victim.relay.resetConnections(),
  },
  'link dark': {
    awaitsLease: true,
    strike: ({ victim }) => Object.assign(victim.relay, { dark: true }),
    // What the runner sent in the dark now arrives, late.
    lift: ({ victim }) => Object.assign(victim.relay, { dark: false }),
  },
  'host processes killed': {
    strike: ({ victim }) => victim.reboot(),
  },
  'disk full': {
    strike: ({ victim }) => victim.root(`cd ${victim.path}; ${FILL_DISK}`),
    lift: ({ victim }) => victim.remove('ballast'),
  },
  'run cancelled': {
    strike: ({ run }) => run.child.kill('SIGINT'),
  },
  'runner killed, then post step': {
    strike: ({ run }) => run.child.kill('SIGKILL'),
    outlast: async ({ run }) => void (await (await run).post()),
  },
  'runner and host killed': {
    awaitsLease: true,
    strike: ({ run, victim }) => {
      run.child.kill('SIGKILL')
      return victim.reboot()
    },
    outlast: ({ run }) => run.then(() => undefined),
  },
} satisfies Record<string, Fault>

export type FaultName = keyof typeof FAULTS
