# shellcheck shell=sh disable=SC2154,SC2034
# An upload leaves tree/, `added` (manifest lines), and last of all `uploaded`.
# A manifest line is PATH, KIND, SIZE and HASH or TARGET, separated by tabs. A path with an escape in it is always
# uploaded, so line-based tools are safe for everything that is reused.

# No write to a file leaves its inode and ctime as they were, but a crash can, so stamps count only until a reboot.
# Without GNU find there are no stamps, and all is hashed.
use_stamps() {
  stamp_format='%C@ %T@ %i %s\t%P\n'
  export TZ=UTC0
}

# build_release DROPPED, and the arguments of seal_release. It goes on to that if all files are there by then.
build_release() {
  use_stamps
  dropped=$1
  shift
  if [ ! -e "$app/releases/$1/sums" ]; then
    if [ -e "$app/releases/$1/assembled" ]; then cd "$app/releases/$1" || exit; else assemble "$1" "$2" "$dropped"; fi
    true >assembled
    if [ -s missing ]; then section missing && awk -F '\t' '{ print $1 }' missing; fi
    if [ -s missing ] || [ ! -e uploaded ]; then
      fact incomplete yes
      return
    fi
  fi
  seal_release "$@"
}

# seal_release INCOMING BASE ID DIGEST SHAPE REVISION INFO [KIND PATH]...
# REVISION is empty if the build has a file of that name. Safe to repeat.
seal_release() {
  use_stamps
  release=$app/releases/$3
  record=$state/releases/$3
  if [ -d "$app/releases/$1/tree" ]; then
    cd "$app/releases/$1" || exit
    own_file=none
    if [ "$6" ]; then own_file=./REVISION && echo_text "$6" >tree/REVISION || exit; fi
    # The id is the mtime of every file, so an ETag is new with each release and the same on every host.
    find tree ! -type l -exec touch -c -t "${3%??}.${3#????????????}" {} + || exit
    verify_tree "$4" "$5" "$own_file"
    if [ -e "$release" ] || [ -L "$release" ]; then
      { [ -d "$record" ] && [ ! -e "$record/info" ] && retire "$3"; } || fail "$release already exists."
    fi
    mkdir -p "$record" && mv manifest "stamps-$boot" "$record/" && mv -T tree "$release" || exit
  fi
  [ -f "$record/manifest" ] || fail "The upload has gone from $app/releases."
  id=$3 info=$7
  shift 7
  while [ $# -gt 0 ]; do
    link_shared "$1" "$2" || exit
    shift 2
  done
  [ -z "$info" ] || publish "$id" "$info"
}

# link_shared KIND PATH. The runner has made sure that no parent of PATH is a link in the build.
link_shared() {
  own=$release/$2
  shared=$app/shared/$2
  if [ ! -e "$shared" ] && [ ! -L "$shared" ]; then
    mkdir -p "${shared%/*}" || return
    if [ -e "$own" ] && [ ! -L "$own" ]; then
      cp -pR "$own" "$shared.$run" && mv -T "$shared.$run" "$shared"
    else
      [ "$1" = file ] || mkdir "$shared"
    fi
  fi
  [ -e "$shared" ] || fail "$shared is missing, and could not be seeded from the build."
  rm -rf "$own" && mkdir -p "${own%/*}" && ln -s "$shared" "$own"
}

# publish ID INFO: only a release with an info file is complete.
publish() {
  replace "$state/releases/$1/info" "$2" || exit
  section digest
  sha256sum <"$state/releases/$1/manifest"
}

# store_config ID TEXT
store_config() { replace "$state/releases/$1/nginx.conf" "$2"; }
