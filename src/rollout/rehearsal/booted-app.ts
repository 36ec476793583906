/** A release's app server, started beside the live one and not yet given any traffic. */
export interface BootedApp {
  /** On 127.0.0.1. */
  port: number
  /** That of the live release's app, if `start` runs it too. */
  livePort: number | undefined
  /** The addresses that stand for it in the site config as the runner knows it. */
  standIns: string[]
  /** Rejects with a HostError that holds the app's output if it has exited. */
  assertRunning(signal: AbortSignal): Promise<void>
}
