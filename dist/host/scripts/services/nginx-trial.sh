# shellcheck shell=sh disable=SC2154,SC2034
# Lets nginx parse a copy of its config, without privileges. The running nginx and its files are not touched.
# Reads: nothing
# Sets: nginx_program

# Fields: config program
# Items: files that the real config needs
try_nginx_config() {
  for file; do
    [ -e "$file" ] || nginx_hidden "$file" || fact absent "$file"
  done
  section sockets
  cat /proc/net/tcp /proc/net/tcp6 2>/dev/null | awk '$4 == "0A" { print $2, $8 }'
  section out
  nginx_program=$in_program
  umask 077
  trial=$(mktemp "${TMPDIR:-/tmp}/lockstep-trial.XXXXXX") || return
  printf %s "$in_config" >"$trial" && private_nginx -t -c "$trial"
  status=$?
  rm -f "$trial"
  return $status
}
