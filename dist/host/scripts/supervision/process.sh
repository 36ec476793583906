# shellcheck shell=sh disable=SC2154,SC2034
# The main process of a unit. systemd decides when it runs. This keeps the command's output, and ends it gently.
# Reads: app_port clock drain_seconds exits identity live_release process_script runtime state
# Sets: nothing

# run_process INSTANCE
run_process() {
  own_instance=$1 own_release=${1%%-*} own_name=${1#*-} child=''
  trap 'trap "" TERM; [ -z "$child" ] || retire_process; exit 0' TERM
  name_units && mkdir -p "$runtime" && enter_process "$own_release" "$own_name" || exit
  [ "$own_name" = start ] || await_predecessor
  open_log || exit
  # The swap marks the app that it finds running. This is for one that starts later: at boot, or by hand.
  find_live_release
  if [ "$own_instance" = "$live_release-start" ]; then true >"$runtime/$own_instance.served"; fi
  read_clock
  began=$clock
  identify $$
  echo "$identity $began" >"$runtime/$own_instance.running"
  note_in_log started
  (cd "$LOCKSTEP_RELEASE_PATH" && launch start "$process_script") </dev/null >&3 2>&1 3>&- &
  child=$!
  wait $child
  status=$?
  child=
  rm -f "$runtime/$own_instance.running"
  note_in_log "exited with status $status"
  close_log
  read_clock
  # Many workers leave after a number of jobs, to be started afresh.
  if [ "$own_name" = start ] || [ $status != 0 ] || [ $((clock - began)) -le 5 ]; then
    count_exits "$own_instance"
    echo "$((exits + 1)) $status" >"$runtime/$own_instance.exits"
  fi
  exit $status
}

# Two releases never run the same worker at once: it may be a scheduler, or hold a lock.
await_predecessor() {
  for mark in "$runtime"/*.running; do
    mark=${mark##*/}
    [ "${mark#*-}" = "$own_name.running" ] || continue
    while is_up "${mark%.running}"; do pause 0.1; done
  done
}

# Opens descriptor 3 on a pipe to keep_log.
open_log() {
  pipe=$runtime/$own_instance.pipe
  rm -f "$pipe" && mkfifo -m 600 "$pipe" || return
  keep_log "$state/releases/$own_release/logs/$own_name.log" <"$pipe" &
  keeper=$!
  exec 3>"$pipe"
  rm -f "$pipe"
}

note_in_log() { echo "lockstep: $(date -u +%Y-%m-%dT%H:%M:%SZ) $1" >&3; }

# The keeper ends with the last writer, and a child that the command left behind may be one.
close_log() {
  exec 3>&-
  for _ in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20; do identify "$keeper" && pause 0.05; done
}

retire_process() {
  find_live_release
  # A deploy's own `drain` holds for what it replaces.
  if [ "${live_release:-0}" -gt "$own_release" ]; then load_processes "$live_release" || load_processes "$own_release"; fi
  read_clock
  deadline=$((clock + drain_seconds))
  # The live release is only stopped by hand or for a shutdown, when waiting would not make the requests end.
  if [ -e "$runtime/$own_instance.served" ] && [ "$own_release" != "$live_release" ]; then await_requests; fi
  [ $((deadline - clock)) -ge 2 ] || deadline=$((clock + 2))
  end_command || true >"$runtime/$own_instance.cut"
  note_in_log stopped
  close_log
  rm -f "$runtime/$own_instance.served" "$runtime/$own_instance.running" "$runtime/$own_instance.exits"
}

has_time() { read_clock && [ "$clock" -le "$deadline" ]; }

# A retired nginx worker still has the old config, and opens a connection to this app when a slow upload has arrived.
await_requests() {
  # shellcheck disable=SC2013
  for title in $(grep -als '^nginx: worker process is shutting down' /proc/[0-9]*/cmdline); do
    title=${title%/*}
    identify "${title##*/}" || continue
    retired=$identity
    while is_running "$retired" && has_time; do pause 0.1; done
  done
  read_port "$own_release"
  while [ "$(sockets_on "$app_port" 01)" ]; do
    has_time || { true >"$runtime/$own_instance.cut" && return; }
    pause 0.2
  done
}

# TERM goes to each process of the command only once its parent has gone. So it passes through a shell or npm, and
# does not reach the children with which a worker is finishing its job.
end_command() {
  told=' '
  while has_time; do
    heads=$(cat /proc/[0-9]*/stat 2>/dev/null | awk -v leader="$child" '
      { pid = $1; sub(/.*\) /, "") }
      $1 != "Z" && $4 == leader { parent[pid] = $2 }
      END { for (pid in parent) if (!(parent[pid] in parent)) print pid }')
    [ "$heads" ] || return 0
    delay=0.2
    for pid in $heads; do
      case $told in *" $pid "*) continue ;; esac
      kill -TERM "$pid" 2>/dev/null
      told="$told$pid " delay=0.02
    done
    pause $delay
  done
  return 1
}
