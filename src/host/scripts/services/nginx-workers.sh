# shellcheck shell=sh disable=SC2154
# Finding nginx's master and workers, and proving that a reload took.
# Reads: old_workers settle_seconds
# Sets: workers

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
