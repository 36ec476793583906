# shellcheck shell=sh
# What the health check asks of the host. Nothing here writes a file.

own_address() {
  fact address "$(echo "${connection-}" | awk '{ print $3 }')"
}

# find_body SHA256 SIZE NEW OLD: which of two release folders holds such a file.
find_body() {
  if holds_file "$1" "$2" "$3"; then fact new 1; fi
  if holds_file "$1" "$2" "$4"; then fact old 1; fi
}

holds_file() {
  [ -d "$3" ] && find "$3/" -type f -size "$2c" -exec sha256sum {} + 2>/dev/null | grep -q "^.\{0,1\}$1"
}

http_client() {
  section client
  if has curl; then
    echo curl
  elif has wget; then
    if wget --version >/dev/null 2>&1; then echo wget; else echo busybox; fi
  fi
}

# capture LIMIT COMMAND...: its stdout as the section "body", its stderr as "log", and its status.
capture() {
  limit=$1
  shift
  section body
  { log=$({ { "$@" 2>&3; printf '\n%s' $? >&3; } | head -c "$limit" >&4; } 3>&1 | tail -c 65536); } 4>&1
  section log
  printf '%s\n' "$log"
  return "${log##*[!0-9]}"
}

# get_by_curl SECONDS CONFIG [CA]
get_by_curl() {
  printf '%s\n' "${3-}" | {
    printf '%s\n' "$2" | curl -q -gsS --noproxy '*' -m "$1" -D /dev/stderr -K - ${3:+--cacert /dev/fd/5}
  } 5<&0
}

# get_by_wget SECONDS URL HOST
get_by_wget() {
  printf '%s\n' "$2" | wget --no-config --no-proxy --no-hsts --auth-no-challenge --max-redirect=0 -t 1 -T "$1" \
    -U lockstep --header "Host: $3" -S -O - -i -
}

# get_by_busybox SECONDS SERVER URL. It follows every redirect: with the server as its proxy, none leaves the host.
get_by_busybox() {
  http_proxy=$2 wget -Y on -qS -U lockstep -O - "$3"
}

# show_certificate SECONDS ADDRESS:PORT NAME
show_certificate() {
  if has openssl; then openssl s_client -connect "$2" -servername "$3"; fi
}
