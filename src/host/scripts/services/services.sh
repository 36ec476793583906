# shellcheck shell=sh disable=SC2154

# step NAME COMMAND...: tells the runner how far the services got.
step() {
  fact step "$1"
  (
    shift
    "$@"
  ) && return
  fact failed "$1 $?"
  return 1
}

# start_release ID FOLDER REVISION
start_release() {
  use_release "$@"
  restart_app && reload_nginx
}

restart_app() {
  [ -z "$restart_script" ] || step restart run_hook restart "$LOCKSTEP_RELEASE_PATH" "$restart_script" || return
  [ -z "$unicorn_pidfile" ] || step unicorn upgrade_unicorn
}

upgrade_unicorn() { unicorn_upgrade "$(absolute "$unicorn_pidfile")" "$unicorn_start" "$settle_seconds"; }

absolute() {
  case $1 in /*) echo_text "$1" ;; \~/*) echo_text "$HOME/${1#*/}" ;; *) echo_text "$app/$1" ;; esac
}

echo_text() { printf '%s\n' "$1"; }

# nginx_command NAME CUSTOM_SCRIPT DEFAULT_ARGUMENTS: takes the place of the subshell that calls it.
nginx_command() {
  folder=${LOCKSTEP_RELEASE_PATH-}
  [ -d "$folder" ] || folder=/
  if [ "$2" ]; then
    run_hook "$1" "$folder" "$2"
  else
    # shellcheck disable=SC2086
    as_root nginx $3
  fi
}

as_root() {
  if [ "$uid" = 0 ]; then PATH=$PATH:/usr/sbin:/sbin:/usr/local/sbin; else set -- sudo -n "$@"; fi
  exec timeout "$hook_seconds" "$@" 2>&1
}

test_nginx() { nginx_command nginx-test "$nginx_test" -t; }

# preflight_services ID FOLDER REVISION
preflight_services() {
  use_release "$@"
  [ -z "$unicorn_pidfile" ] || step unicorn unicorn_check "$(absolute "$unicorn_pidfile")" || return
  [ "$reloads_nginx" ] || return 0
  step nginx-test test_nginx || return
  [ "$nginx_reload" ] || [ "$uid" = 0 ] || step sudo may_reload
}

may_reload() { exec sudo -n -l nginx -s reload >/dev/null; }

reload_nginx() {
  [ "$reloads_nginx" ] || return 0
  fact step nginx-test
  tested=$(test_nginx)
  status=$?
  echo_text "$tested"
  if [ $status != 0 ]; then
    fact failed "nginx-test $status"
    return 1
  fi
  find_nginx_master "$tested" || master=
  list_workers
  old_workers=$workers
  step nginx-reload nginx_command nginx-reload "$nginx_reload" "-s reload" || return
  if [ "$old_workers" ]; then step nginx-workers await_new_workers; else fact unconfirmed yes; fi
}

# Sets $master to the one that belongs to the tested config, where that can be told: a machine may run several.
find_nginx_master() {
  case $1 in *"configuration file /"*) ;; *) return 1 ;; esac
  config=${1##*configuration file /}
  pidfile=/run/nginx.pid
  while read -r line; do
    case "; $line" in
      "; #"*) ;;
      *\;*[\ \	]pid[\ \	]*\;*)
        line=" $line"
        line=${line#*[ 	]pid[ 	]}
        line=${line%%;*}
        line=${line%\"}
        pidfile=/${line#*/}
        break
        ;;
      "; http"*) break ;;
    esac
  done <"/${config%% test *}"
  read -r master <"$pidfile" && has_title "$master" "nginx: master"
} 2>/dev/null

has_title() {
  title=
  { read -r title <"/proc/$1/cmdline"; } 2>/dev/null
  case $title in *"shutting down"*) false ;; "$2"*) ;; *) false ;; esac
}

# Sets $workers to MASTER:WORKER for each worker that accepts connections, of $master or else of every master.
list_workers() {
  candidates=
  if [ -r "/proc/$master/task/$master/children" ]; then
    read -r children <"/proc/$master/task/$master/children"
    for pid in $children; do candidates="$candidates $master:$pid"; done
  else
    has_title "$master" "nginx: master" || master=
    candidates=$(processes | awk -v master="$master" '$4 ~ /^(nginx|openresty)/ && (!master || $2 == master) { print $2 ":" $1 }')
  fi
  workers=
  for worker in $candidates; do
    if has_title "${worker#*:}" "nginx: worker"; then workers="$workers $worker "; fi
  done
}

# A reload exits 0 even if nginx then rejects the config, and returns before the old workers stop accepting.
await_new_workers() {
  read -r started _ </proc/uptime
  # nginx gives new workers a tenth of a second before it retires the old ones.
  pause 0.1
  until old_workers_retired && has_new_worker; do
    read -r now _ </proc/uptime
    [ $((${now%.*} - ${started%.*})) -le "$settle_seconds" ] || return
    pause 0.02
  done
}

old_workers_retired() {
  busy=' '
  for worker in $old_workers; do
    if has_title "${worker#*:}" "nginx: worker"; then busy="$busy${worker%:*} "; fi
  done
  for worker in $old_workers; do
    case $busy in *" ${worker%:*} "*) ;; *) return 0 ;; esac
  done
  return 1
}

has_new_worker() {
  list_workers
  for worker in $workers; do
    case $old_workers in *" $worker "*) ;; *) return 0 ;; esac
  done
  return 1
}
