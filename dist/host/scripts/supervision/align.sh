# shellcheck shell=sh disable=SC2154,SC2034
# What should run follows from the files alone: the live release's app and workers, and any other app that nginx may
# still be sent to. The swap, the revert, the guard, the drain and the boot all make systemd match that.
# Reads: app runtime start_script state unit worker_names
# Sets: in_run live_release work

# Sets $live_release, which is empty unless a release with a record is live.
find_live_release() {
  live_release=
  for record in "$state"/releases/*; do
    # shellcheck disable=SC3013
    if [ "$app/releases/${record##*/}" -ef "$app/current" ]; then live_release=${record##*/}; fi
  done
}

# Returns once the live release's app listens, so that nginx may be reloaded.
align_processes() {
  has_units || return 0
  stop_strays --no-block
  load_processes "$live_release" || return 0
  step processes start_processes "$live_release"
}

# start_processes RELEASE: its record is loaded.
start_processes() {
  for name in $worker_names; do user_systemd start --no-block "$unit@$1-worker-$name.service" || return; done
  [ "$start_script" ] || return 0
  start_app "$1" && true >"$runtime/$1-start.served"
}

# Reloads nginx, and notes which release it now leads to. Until a reload works, the config on disk does not say that.
route_to_live() {
  reload_nginx || return
  has_units || return 0
  find_live_release
  { echo "$live_release" >"$runtime/routed"; } 2>/dev/null
  return 0
}

# stop_strays [--no-block]: systemd sees each stop through, whatever becomes of the caller.
# Sets $spared to the other releases whose apps have to stay.
stop_strays() {
  has_units || return 0
  find_live_release
  strays='' spared=''
  for service in $(user_systemd list-units --plain --full --no-legend --state=active,activating,deactivating "$unit@*" 2>/dev/null | awk '{ print $1 }'); do
    instance=${service#*@}
    [ "${instance%%-*}" != "$live_release" ] || continue
    if may_get_requests "${instance%.service}"; then spared="$spared ${instance%%-*}"; else strays="$strays $service"; fi
  done
  # shellcheck disable=SC2086
  [ -z "$strays" ] || user_systemd stop "$@" $strays
}

# may_get_requests INSTANCE
may_get_requests() {
  [ "${1#*-}" = start ] || return
  # An open transaction can still go either way.
  for open in "$state"/runs/*; do
    if has_journal "$open" && grep -qxF "${1%%-*}" "$open/plan"; then return 0; fi
  done
  grep -qsxF "${1%%-*}" "$runtime/routed" || names_port_of "${1%%-*}" "$app/nginx.conf"
}

# Waits until only the live release's processes are left, and says which others `drain` cut short.
drain() {
  has_units || return 0
  stop_strays || fail "systemd did not stop$strays."
  for release in $spared; do fact spared "$release"; done
  for mark in "$runtime"/*.cut; do
    [ -e "$mark" ] || continue
    rm -f "$mark"
    mark=${mark##*/}
    fact cut "${mark%.cut}"
  done
}

# A power cut can fall between the renames of a swap or a revert. They are finished first, so that nginx's config and
# `current` name the same release. The journal stays open, for the next run to settle.
resume_after_boot() {
  name_units && mkdir -p "$runtime" || exit
  interrupted=
  for work in "$state"/runs/*; do
    if ! has_journal "$work" || locked_by_another ""; then continue; fi
    interrupted=yes
    if [ -e "$work/reverting" ]; then (in_run=${work##*/} && restore); elif [ ! -L "$work/next" ]; then swap_links; fi
  done
  align_processes
  [ "$interrupted" ] || return 0
  load_environment "$live_release"
  route_to_live
}
