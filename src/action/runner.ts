/** Why the Action cannot work on this runner, if it cannot. */
export function runnerRefusal(env: NodeJS.ProcessEnv): string | undefined {
  if (process.platform !== 'win32' && env.RUNNER_OS !== 'Windows') return undefined
  return (
    'Windows runners are not supported: a build there has no executable bits, and its commands no POSIX shell. ' +
    'Run Lockstep on Linux or macOS, such as "runs-on: ubuntu-latest", and pass it what Windows built as an artifact.'
  )
}
