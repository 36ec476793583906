/** Bad input, found before any host is touched. Each problem names the setting, the cause and the fix. */
export class InputError extends Error {
  readonly problems: string[]

  constructor(...problems: string[]) {
    super(problems.join('\n'))
    this.problems = problems
  }
}
