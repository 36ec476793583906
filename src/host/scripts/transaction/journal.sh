# shellcheck shell=sh disable=SC2154
# Arming prepares both ways, so the swap, the commit and the revert are renames, which need no free space.
# The record moves from `armed` either into history, or to `reverting`. Only one of those two renames can win.

has_journal() { [ -e "$1/armed" ] || [ -e "$1/reverting" ]; }

# open_journal RUN
open_journal() {
  journal=$state/runs/$1
  {
    read -r entry && read -r to && IFS= read -r from && IFS= read -r from_path && IFS= read -r from_revision
  } <"$journal/plan" || fail "The journal $journal/plan is damaged."
}

# arm ENTRY RECORD TO LINK FROM FROM_PATH FROM_REVISION FROM_LINK CONFIG PUBLIC_DIR CERTIFICATE
arm() {
  cd "$work" || exit
  [ -e armed ] && return
  [ ! -e reverting ] || fail "An earlier revert has not finished."
  [ -d "$app/releases/$3" ] || fail "The release $3 has gone from $app/releases."
  if [ "$6" ]; then confirm "$6"; else [ ! -L "$app/current" ] || [ "$(readlink "$app/current")" = "$8" ] || moved; fi || exit
  if [ -e plan ] || [ -L next ]; then rm -rf next* back* unswapped published restarts unicorn-was-down; fi
  ln -s "$4" next && keep_for_revert "$app/current" back || exit
  arm_config "$3" "$9" || exit
  if [ "${11}" ]; then
    (umask 077 && mkdir -p "$state/certificates" && printf %s "${11}" >next.pem) && sync next.pem &&
      keep_for_revert "$state/certificates/live.pem" back.pem || exit
  fi
  if [ "$restart_script$unicorn_pidfile" ]; then true >restarts; fi
  if [ "$unicorn_pidfile" ] && [ ! -e "$app/current" ]; then true >unicorn-was-down; fi
  printf '%s\n' "$1" "$3" "$5" "$6" "$7" >plan && printf '%s\n' "$2" >record && sync plan record &&
    mv record armed && sync . .. || exit
  public=${10}
  # A config that is taken over needs what it needed before.
  if [ -z "$public$9" ] && [ -L "$state/public/$5" ]; then
    public=$(readlink "$state/public/$5")
    public=${public#*/releases/"$5"/}
  fi
  # Before the swap, as a host of an earlier wave may already redirect to this release.
  if [ "$public" ] && [ ! -L "$state/public/$3" ]; then
    true >published && mkdir -p "$state/public" && ln -s "$app/releases/$3/$public" "$state/public/$3"
  fi
}

keep_for_revert() {
  if [ -L "$1" ] || [ -f "$1" ]; then
    cp -pP "$1" "$2"
  elif [ -d "$1" ]; then
    mkdir "$2"
  else
    true >"$2.none"
  fi
}

# A release without a config of its own takes over the live one.
arm_config() {
  own=$state/releases/$1/nginx.conf
  if [ "$2" ]; then
    replace "$own" "$2" || return
  elif [ ! -f "$own" ] && [ -f "$app/nginx.conf" ] && [ -d "${own%/*}" ]; then
    cp "$app/nginx.conf" "$own.$run" && mv "$own.$run" "$own" || return
  fi
  [ -f "$own" ] || return 0
  cp "$own" next.conf && keep_for_revert "$app/nginx.conf" back.conf && sync next.conf back.conf*
}

swap() { guarded swap_links; }

swap_links() {
  [ -e "$work/armed" ] || return
  if [ -L "$work/next" ]; then
    if [ -d "$work/back" ] && [ ! -L "$work/back" ]; then rmdir "$app/current"; fi
    mv -fT "$work/next" "$app/current" || return
  fi
  [ ! -e "$work/next.pem" ] || mv -fT "$work/next.pem" "$state/certificates/live.pem" || return
  [ ! -e "$work/next.conf" ] || mv -fT "$work/next.conf" "$app/nginx.conf"
}

# confirm FOLDER: it is the live one.
confirm() {
  # shellcheck disable=SC3013
  [ "$app/current" -ef "$1" ] || moved
}

moved() {
  fact error "Something else moved $app/current during this run."
  return 1
}

# commit RUN ENTRY
commit() {
  [ -e "$state/history/$2.committed" ] || mv "$state/runs/$1/armed" "$state/history/$2.committed" || exit
  # The swap is flushed with the record, and a host that cannot flush has still committed.
  sync "$app" "$state/history"
  [ ! -e "$state/runs/$1/back.pem" ] || rm -f "$state/runs/$1/back.pem"
  return 0
}

# restore RUN: puts the files back. Safe to repeat.
restore() {
  cd "$state/runs/$1" 2>/dev/null || return 0
  mv armed reverting 2>/dev/null || [ ! -e armed ] || fail "Cannot write to $PWD."
  if [ -e reverting ]; then
    open_journal "$1"
    # With these gone, a late swap has nothing to rename.
    mv next unswapped 2>/dev/null
    rm -f next.conf next.pem
    if [ -e published ]; then rm -f "$state/public/$to"; fi
    if [ ! -L unswapped ]; then
      put_back back "$app/current" && put_back back.pem "$state/certificates/live.pem" &&
        put_back back.conf "$app/nginx.conf" || exit
    fi
    sync "$app" .
  fi
  return 0
}

put_back() {
  if [ -e "$1.none" ]; then
    rm -f "$2"
  elif [ -L "$1" ] || [ -f "$1" ]; then
    mv -fT "$1" "$2"
  elif [ -d "$1" ]; then
    [ ! -L "$2" ] || rm "$2"
    mv -fT "$1" "$2"
  fi
}

# revive RUN: makes the services follow the restored files. If that fails the journal stays, and the next run tries again.
revive() {
  [ -e "$state/runs/$1/reverting" ] || return 0
  open_journal "$1"
  if [ ! -L "$journal/unswapped" ]; then
    use_release "$from" "$from_path" "$from_revision"
    result=0
    if [ -d "$from_path" ]; then
      restart_app || result=1
      # A repair has the settings of the run that makes it.
      if [ -e "$journal/restarts" ] && [ -z "$restart_script$unicorn_pidfile" ]; then step no-restart false || result=1; fi
    elif [ -e "$journal/unicorn-was-down" ] && [ "$unicorn_pidfile" ]; then
      step unicorn unicorn_stop "$(absolute "$unicorn_pidfile")" "$settle_seconds" || result=1
    fi
    reload_nginx || result=1
    [ $result = 0 ] || exit 1
  fi
  close_journal "$1"
}

# close_journal RUN: records the run as reverted.
close_journal() {
  has_journal "$state/runs/$1" || return 0
  open_journal "$1"
  mv "$journal/armed" "$journal/reverting" 2>/dev/null
  mv "$journal/reverting" "$state/history/$entry.reverted" || exit
  sync "$state/history"
  rm -f "$journal"/*.pem
  return 0
}
