# shellcheck shell=sh disable=SC2154,SC2034
# Testing and reloading nginx.
# Reads: hook_seconds nginx_reload nginx_test reloads_nginx uid workers
# Sets: old_workers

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

# A step that keeps its output in $tested.
test_nginx() {
  fact step nginx-test
  tested=$(nginx_command nginx-test "$nginx_test" -t)
  status=$?
  echo_text "$tested"
  [ $status = 0 ] && return
  fact failed "nginx-test $status"
  (describe_sudo)
  return 1
}

reload_nginx() {
  [ "$reloads_nginx" ] || return 0
  test_nginx || return
  choose_masters "$tested"
  list_workers
  old_workers=$workers
  step nginx-reload nginx_command nginx-reload "$nginx_reload" "-s reload" || return
  if [ "$old_workers" ]; then step nginx-workers await_new_workers; else fact unconfirmed yes; fi
}
