# shellcheck shell=sh disable=SC2154
# Readings for the watch lines. The runner judges them.
# Reads: app
# Sets: nothing

# Items: a kind and a subject for each line
observe() {
  while [ $# -gt 1 ]; do
    section reading
    "observe_$1" "$2"
    shift 2
  done
}

# The port comes as four hex digits, and state 0A is LISTEN.
observe_port() {
  cat /proc/net/tcp /proc/net/tcp6 2>/dev/null | grep -q ":$1 0*:0000 0A " && echo listening
}

observe_pidfile() {
  case $1 in
    /*) file=$1 ;;
    \~/*) file=$HOME/${1#??} ;;
    *) file=$app/$1 ;;
  esac
  [ -f "$file" ] || { echo "$file does not exist"; return; }
  [ -r "$file" ] || { echo "this user cannot read $file"; return; }
  pid=$(awk '{ print $1 + 0; exit }' <"$file")
  case $pid in '' | 0 | *[!0-9]*) echo "$file holds no process id"; return ;; esac
  # The start time tells a reused pid apart. With hidepid, only kill can see another user's process.
  started=$(sed 's/.*) //' "/proc/$pid/stat" 2>/dev/null | awk '$1 != "Z" { print $20 }')
  if [ -n "$started" ] || { [ ! -d "/proc/$pid" ] && kill -0 "$pid" 2>&1 | grep -q permitted; }; then
    echo "alive $pid $started"
  else
    echo "process $pid is not running"
  fi
}

observe_load() {
  awk '{ print $1 }' /proc/loadavg
}

observe_memory() {
  awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { printf "%.1f", 100 - 100 * $2 / all }' /proc/meminfo
}

observe_disk() {
  df -Pk "$app" | awk 'NR > 1 { for (i = 5; i <= NF; i++) if ($i ~ /^[0-9]+%$/) { print $i + 0; exit } }'
}

observe_monit() {
  monit -B status "$1" || sudo -n monit -B status "$1"
}
