const PLAIN_RELOAD =
  /^(?:(?:sudo|doas)(?: -n)? )?(?:\/\S*\/)?(?:nginx -s reload|systemctl reload nginx(?:\.service)?|(?:rc-)?service nginx reload)$/

/** Whether the reload is sure to fail while the host's nginx is stopped. Another command may start it. */
export function needsRunningMaster(reload: string | undefined): boolean {
  return reload === undefined || PLAIN_RELOAD.test(reload)
}

/** Whether a command seems to reach into a container. */
export function mayRunElsewhere(command: string): boolean {
  return /\b(?:docker|podman|nerdctl|kubectl|lxc|incus|nsenter|chroot|machinectl)\b/.test(command)
}
