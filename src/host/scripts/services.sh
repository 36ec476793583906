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

# nginx_command NAME CUSTOM_SCRIPT DEFAULT_ARGUMENTS
nginx_command() {
  folder=${LOCKSTEP_RELEASE_PATH-}
  [ -d "$folder" ] || folder=/
  if [ "$2" ]; then
    run_hook "$1" "$folder" "$2"
  elif [ "$(id -u)" = 0 ]; then
    run_hook "$1" / "PATH=\$PATH:/usr/sbin:/sbin:/usr/local/sbin nginx $3"
  else
    run_hook "$1" / "sudo -n nginx $3"
  fi
}

test_nginx() { nginx_command nginx-test "$nginx_test" -t; }

# preflight_services ID FOLDER REVISION
preflight_services() {
  use_release "$@"
  [ -z "$unicorn_pidfile" ] || step unicorn unicorn_check "$(absolute "$unicorn_pidfile")" || return
  [ "$reloads_nginx" ] || return 0
  step nginx-test test_nginx || return
  [ "$nginx_reload" ] || [ "$(id -u)" = 0 ] || step sudo may_reload
}

may_reload() { sudo -n -l nginx -s reload >/dev/null; }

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
  old_workers=$(nginx_workers "$(nginx_master "$tested")")
  step nginx-reload nginx_command nginx-reload "$nginx_reload" "-s reload" || return
  if [ "$old_workers" ]; then step nginx-workers await_new_workers; else fact unconfirmed yes; fi
}

# The master that belongs to the tested config, where that can be told: a machine may run several.
nginx_master() {
  case $1 in *"configuration file /"*) ;; *) return ;; esac
  config=${1##*configuration file /}
  pidfile=$(sed -n 's/^\(.*;\)\{0,1\}[[:space:]]*pid[[:space:]]["[:space:]]*\([^";]*\).*/\2/p' "/${config%% test *}")
  read -r master <"${pidfile:-/run/nginx.pid}" && has_title "$master" "nginx: master" && echo "$master"
} 2>/dev/null

has_title() {
  title=
  { read -r title <"/proc/$1/cmdline"; } 2>/dev/null
  case $title in *"shutting down"*) false ;; "$2"*) ;; *) false ;; esac
}

# Prints MASTER:WORKER for each worker that accepts connections, of one master or of all.
nginx_workers() {
  processes | while read -r pid parent _ name; do
    case $name in nginx* | openresty*) ;; *) continue ;; esac
    if [ "${1:-$parent}" = "$parent" ] && has_title "$pid" "nginx: worker"; then echo "$parent:$pid"; fi
  done
}

# A reload exits 0 even if nginx then rejects the config, and returns before the old workers stop accepting.
await_new_workers() {
  read -r started _ </proc/uptime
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

has_new_worker() { nginx_workers "" | grep -qvxF "$old_workers"; }
