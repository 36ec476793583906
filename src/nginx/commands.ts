const PLAIN_RELOAD =
  /^(?:(?:sudo|doas)(?: -n)? )?(?:\/\S*\/)?(?:nginx -s reload|systemctl reload nginx(?:\.service)?|(?:rc-)?service nginx reload)$/

/** Whether it does no more than signal the running nginx. Another command may start or restart it. */
export function isPlainReload(reload: string | undefined): boolean {
  return reload === undefined || PLAIN_RELOAD.test(reload)
}

/** The program that a test command runs. Undefined if it hides that, as a script does. */
export function testedProgram(test: string | undefined): string | undefined {
  return test === undefined ? 'nginx' : /(?:^|\s)((?:\/\S*\/)?(?:nginx|openresty)) +-/.exec(test)?.[1]
}

/** Whether a command seems to reach into a container. */
export function mayRunElsewhere(command: string): boolean {
  return /\b(?:docker|podman|nerdctl|kubectl|lxc|incus|nsenter|chroot|machinectl)\b/.test(command)
}
