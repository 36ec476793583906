# shellcheck shell=sh disable=SC2154,SC2016
# An upload leaves tree/, `dropped` (line numbers of the base release's manifest) and `added` (manifest lines).
# A manifest line is PATH, KIND, SIZE and HASH or TARGET, separated by tabs. A path with an escape in it is always
# uploaded, so line-based tools are safe for everything that is reused.

# assemble INCOMING BASE: fills in from the base release, and lists the files that it could not supply.
assemble() {
  cd "$app/releases/$1" || exit
  true >kept && true >missing || exit
  [ "$2" ] || return 0
  base=$app/releases/$2
  awk 'FILENAME == "dropped" { dropped[$1]; next } !(FNR in dropped)' dropped - <"$state/releases/$2/manifest" >kept || exit
  paths_of d <kept | each_in tree mkdir -p || exit
  # Copies, not hard links: a write to one release must never show in another.
  # A file that has gone is found below. After any other failure, no copy is trusted.
  if errors=$(paths_of '[fx]' <kept | each_in "$base" cp -RP --parents -t "$PWD/tree" 2>&1) ||
    ! echo_text "$errors" | grep -qv ': No such file or directory$'; then
    # Listed after the copy, so that an edit during the copy counts too.
    (cd "$base" && stamps) | cat - "$state/releases/$2/stamps" 2>/dev/null
  fi | find_suspects >suspects || exit
  [ ! -s suspects ] || check_suspects || exit
  section missing
  awk -F '\t' '{ print $1 }' missing
  section out
}

paths_of() { awk -F '\t' -v kinds="^$1\$" '$2 ~ kinds && $1 !~ /\\/ { print "./" $1 }'; }

sums_of() { awk -F '\t' '$2 ~ /[fx]/ && $1 !~ /\\/ { print $4 "  ./" $1 }' "$@"; }

# each_in FOLDER COMMAND...: the lines of the input are the command's last arguments.
each_in() (
  cd "$1" || exit
  shift
  tr '\n' '\0' | xargs -0r "$@"
)

# No write to a file leaves its inode and ctime as they were. Without GNU find there are no stamps, and all is hashed.
stamps() { find . -type f -printf '%C@ %T@ %i %s\t%P\n' 2>/dev/null; }

# A file is beyond suspicion if its stamp comes twice: as it is now, and as it was when the release was verified.
# A ctime in whole seconds is too coarse to trust.
find_suspects() {
  awk -F '\t' '
    FILENAME != "kept" { if (seen[$0]++ && $1 !~ /^[0-9]*\.0* /) clean[$2]; next }
    $2 ~ /[fx]/ && $1 !~ /\\/ && !($1 in clean)' - kept
}

check_suspects() {
  find tree ! -type d ! -type f -print | sed 's/^tree\///' >special
  awk -F '\t' 'FILENAME == "special" { special[$0]; next } !($1 in special)' special suspects | sums_of |
    (cd tree && sha256sum -c 2>/dev/null) >checked
  awk -F '\t' 'FILENAME == "checked" { passed[$0]; next } !(("./" $1 ": OK") in passed)' checked suspects >missing || return
  paths_of . <missing | each_in tree rm -rf || return
  paths_of f <suspects | each_in tree chmod 644 2>/dev/null
  paths_of x <suspects | each_in tree chmod 755 2>/dev/null
  return 0
}

# verify_tree DIGEST SHAPE
verify_tree() {
  sort kept added >manifest || exit
  [ "$(sha256sum <manifest)" = "$1  -" ] || mismatch "the manifest"
  cd tree || exit
  sums_of ../added ../missing >../sums || exit
  if [ -s ../sums ]; then
    sha256sum -c ../sums >../checked 2>/dev/null || mismatch "$(grep -v ': OK$' ../checked | head -n 5)"
  fi
  grep -a '^[^	]*[\].*	[fx]	' ../added | while IFS='	' read -r path _ _ hash; do
    path=$(printf '%b.' "./$path")
    [ "$(sha256sum <"${path%.}")" = "$hash  -" ] || mismatch "${path%.}"
  done || exit
  [ "$(shape | sort | sha256sum)" = "$2  -" ] || mismatch "the list of files, folders and links"
  cd ..
}

shape() {
  find . -type f -perm -100 | sed 's/^/x/'
  find . -type d | sed 's/^/d/'
  find . -type l | sed 's/^/l/'
  find . | sed 's/^/a/'
}

mismatch() {
  fact mismatch "$1"
  exit 1
}

# build_release INCOMING BASE ID DIGEST SHAPE REVISION INFO [KIND PATH]...
build_release() {
  if [ -d "$app/releases/$1" ] && [ ! -e "$app/releases/$1/manifest" ]; then
    assemble "$1" "$2"
    [ ! -s missing ] || return 0
  fi
  seal_release "$@"
}

# Takes the same arguments, once the missing files have come. Safe to repeat.
seal_release() {
  release=$app/releases/$3
  record=$state/releases/$3
  if [ -d "$app/releases/$1/tree" ]; then
    cd "$app/releases/$1" || exit
    verify_tree "$4" "$5"
    if [ "$6" ] && [ ! -e tree/REVISION ] && [ ! -L tree/REVISION ]; then echo_text "$6" >tree/REVISION || exit; fi
    # The id is the mtime of every file, so an ETag is new with each release and the same on every host.
    TZ=UTC0 find tree ! -type l -exec touch -t "${3%??}.${3#????????????}" {} + || exit
    if [ -e "$release" ] || [ -L "$release" ]; then
      { [ -d "$record" ] && [ ! -e "$record/info" ] && retire "$3"; } || fail "$release already exists."
    fi
    mkdir -p "$record" && mv manifest "$record/" && mv -T tree "$release" && cd "$release" || exit
    stamps >"$record/stamps" || true >"$record/stamps"
    rm -rf "${app:?}/releases/$1"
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
