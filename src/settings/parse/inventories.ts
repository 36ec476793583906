interface Inventory {
  /** Matches a line that only this format has. */
  sign: RegExp
  what: string
  /** How its parts are written in `hosts`. */
  fix: string
}

const INVENTORIES: Inventory[] = [
  {
    sign: /\bansible_\w+\s*[=:]|^\[[a-z_][\w-]*(?::vars|:children)?\]\s*(?:[#;].*)?$|^(?:all|children):$/i,
    what: 'an Ansible inventory',
    fix: 'Leave out the [group] lines, and write a host as ansible_user@ansible_host:ansible_port, then name= and role=, like deploy@10.0.0.1:22 name=web1 role=web',
  },
  {
    sign: /^(?:server\s*\(?\s*["']|role\s*\(?\s*:\w)/,
    what: 'a Capistrano stage',
    fix: 'Write a server like deploy@web1.example.com role=web role=db',
  },
  {
    sign: /^(?:(?:local)?host\(|->set|remote_user:|deploy_path:)/,
    what: 'a Deployer inventory',
    fix: 'Write a host as remote_user@hostname:port, then its deploy_path, like deploy@web1.example.com path=/var/www/app',
  },
  {
    sign: /^(?:Host|HostName|IdentityFile|ProxyJump)(?:\s+|\s*=\s*)[^\s=]+(?:\s[^=]*)?$/i,
    what: 'an OpenSSH config',
    fix: 'Write a host as User@HostName:Port, then its alias, like deploy@10.0.0.1:22 name=web1',
  },
  {
    sign: /^(?:\d+(?:\.\d+){3}|[\da-f]*:[\da-f]*:[\da-f:]*)(?:\s+[a-z][\w.-]*)+\s*(?:#.*)?$/i,
    what: '/etc/hosts',
    fix: 'Keep only the hosts to deploy to, each like 10.0.0.1 name=web1',
  },
  {
    sign: /^[\w.-]+:(?:\s|$)/,
    what: 'a YAML inventory, as Kamal and Ansible have',
    fix: 'Leave out the headings, and give each host its role, like 10.0.0.1 role=web',
  },
  {
    sign: /^[^\s=]*(?:[\w.-]\[\w+[-:,]\w|\{\w+(?:\.\.|,)\w|\*|\.\d+\/\d{1,2}$)/,
    what: 'a range or a pattern',
    fix: 'Write out each host',
  },
]

/** Says which other tool's list these lines are from, and how to rewrite it. It quotes none, as they may hold passwords. */
export function inventoryProblem(lines: string[]): string | undefined {
  const found = INVENTORIES.find(({ sign }) => lines.some((line) => sign.test(line)))
  return found && `this looks like ${found.what}, which Lockstep does not read. ${found.fix}, one a line.`
}

/** Ansible's `[web]`. Brackets are otherwise for an IP address, or for a name with a port. */
export function isGroupHeading(line: string): boolean {
  return /^\[[a-z_][\w-]*\]\s*(?:#.*)?$/i.test(line)
}

/** Why text with the letters of a host name is none. A search domain could still make it resolve. */
export function pseudoHostProblem(address: string): string | undefined {
  if (/\.\.|^\d+(?:\.\d+){3}-[\d.]+$|^\d+(?:-\d+)?(?:\.\d+(?:-\d+)?){3}$(?<=-.*)|^(?:\d+\.){3}x+$/i.test(address)) {
    return 'this looks like a range. Write out each host, one a line.'
  }
  if (/^(?:null|None|undefined|0\.0\.0\.0)$/.test(address)) {
    return 'this is what a tool prints for a host that has no address. Check the command that made the list.'
  }
  return undefined
}
