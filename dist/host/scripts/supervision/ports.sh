# shellcheck shell=sh disable=SC2154,SC2034
# Each release with `start` has a port of its own, in its record. They lie below the range that Linux hands to outgoing
# connections, and all have five digits, so that none is the start of another.
# Reads: app state work
# Sets: app_port

# read_port RELEASE
read_port() {
  app_port=
  { read -r app_port <"$state/releases/$1/port"; } 2>/dev/null
}

# names_port_of RELEASE FILE
names_port_of() { read_port "$1" && grep -qsF "127.0.0.1:$app_port" "$2"; }

# sockets_on PORT STATE: prints the address and the owner of each, as the kernel writes them. 0A is listening, 01 open.
sockets_on() {
  cat /proc/net/tcp /proc/net/tcp6 2>/dev/null |
    awk -v port="$1" -v wanted="$2" 'BEGIN { port = sprintf("%04X", port) }
      $4 == wanted "" && split($2, part, ":") && part[2] == port { print part[1], $8 }'
}

# assign_port RELEASE: it keeps the one that it had, unless something else has taken that since.
assign_port() {
  if read_port "$1" && { is_up "$1-start" || port_is_free; }; then return; fi
  for random in $(head -c 4096 /dev/urandom | tr -dc 0-9 | sed 's/...../1& /g'); do
    app_port=$((20000 + random % 12000))
    # Claimed before it is checked, so of two apps that pick the same one at once, at least one sees the other.
    replace "$state/releases/$1/port" "$app_port" || return
    if port_is_free; then return; fi
  done
  return 1
}

# An app that is down for the moment does not listen, so the records of this user's other apps count too.
port_is_free() {
  [ -z "$(sockets_on "$app_port" 0A)" ] &&
    [ "$(cat "$HOME"/.config/lockstep/*/releases/*/port 2>/dev/null | grep -cx "$app_port")" -le 1 ]
}

# place_port RELEASE: gives it a port, and writes that into its site config, over the runner's stand-in or an earlier one.
place_port() {
  site=$state/releases/$1/nginx.conf
  read_port "$1"
  earlier_port=${app_port:-00001}
  [ -e "$work/earlier-port.$1" ] || echo "$earlier_port" >"$work/earlier-port.$1"
  assign_port "$1" || fail "Cannot find and record a free port for release $1."
  if grep -qsF "127.0.0.1:$app_port" "$site"; then return; fi
  text=$(sed -e "s/127\.0\.0\.1:00001/127.0.0.1:$app_port/g" -e "s/127\.0\.0\.1:$earlier_port/127.0.0.1:$app_port/g" "$site") &&
    replace "$site" "$text" || return
  names_port_of "$1" "$site" ||
    fail "The site config of release $1 does not lead to its app. Set nginx-config to proxy, or use \$LOCKSTEP_UPSTREAM in your file."
}

# Such a release would pass every check, as the old app answers, and go dark when that is stopped.
# refuse_takeover TO FROM: TO is about to go live under the live site config.
refuse_takeover() {
  if [ "$1" != "$2" ] && names_port_of "$2" "$app/nginx.conf"; then
    fail "Release $1 has no site config of its own, and the live one leads to the app of $2, which would be stopped. Deploy with nginx-config, and with start or upstream."
  fi
}
