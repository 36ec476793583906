#!/bin/sh
# Installs Debian packages for their programs alone. apt would start and enable their services:
# this prevents the first and undoes the second, and leaves services that were there before as they are.
set -eu
PATH=$PATH:/usr/sbin:/sbin
policy=/usr/sbin/policy-rc.d
saved=$policy.before-lockstep

boot_links() {
  find /etc/systemd/system /etc/runit/runsvdir /etc/rc?.d -type l ! -name 'K[0-9]*' 2>/dev/null || true
}

forbid_starts() {
  if [ -e "$policy" ] || [ -L "$policy" ]; then mv "$policy" "$saved"; fi
  printf '#!/bin/sh\nexit 101\n' >"$policy"
  chmod 755 "$policy"
}

allow_starts() {
  rm -f "$policy"
  if [ -e "$saved" ] || [ -L "$saved" ]; then mv "$saved" "$policy"; fi
}

disable_new_services() {
  new=$(boot_links | grep -vxF "$before") || return 0
  echo "$new" | grep -v '^/etc/rc' | xargs -r rm
  for service in $(echo "$new" | sed -n 's|^/etc/rc.\.d/S[0-9]*||p' | sort -u); do
    update-rc.d "$service" disable >/dev/null 2>&1
  done
  echo "Left stopped and disabled: $(echo "$new" | sed 's|.*/||; s|^S[0-9]*||; s|\.[a-z]*$||' | sort -u | xargs)"
}

before=$(boot_links)
forbid_starts
trap 'allow_starts; disable_new_services' EXIT
trap 'exit 1' HUP INT TERM

export DEBIAN_FRONTEND=noninteractive NEEDRESTART_SUSPEND=1
apt-get update -qq
apt-get install -y -qq --no-install-recommends --no-upgrade --no-remove "$@" >/dev/null
