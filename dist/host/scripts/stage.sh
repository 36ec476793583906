# shellcheck shell=sh disable=SC2154,SC2016
# An upload leaves tree/, `added` (manifest lines), and last of all `uploaded`.
# A manifest line is PATH, KIND, SIZE and HASH or TARGET, separated by tabs. A path with an escape in it is always
# uploaded, so line-based tools are safe for everything that is reused.

# No write to a file leaves its inode and ctime as they were. Without GNU find there are no stamps, and all is hashed.
use_stamps() {
  stamp_format='%C@ %T@ %i %s\t%P\n'
  export TZ=UTC0
}

# assemble INCOMING BASE DROPPED: fills in from the base release, and lists the files that it could not supply.
# DROPPED are the numbers of the base manifest's lines that are not reused. The upload may still be arriving.
assemble() {
  here=$app/releases/$1
  for attempt in "$app/releases/.incoming-$run"-*; do
    if [ -d "$attempt" ] && [ "$attempt" != "$here" ]; then rm -rf "$attempt"; fi
  done
  [ -d "$here/tree" ] || mkdir -p "$here/tree" || exit
  cd "$here" && echo_text "$3" >dropped && true >kept && true >missing && true >folders && true >files || exit
  [ "$2" ] || return 0
  # The two lists are escaped for xargs.
  awk -F '\t' '
    FILENAME == "dropped" { dropped[$1]; next }
    FNR in dropped { next }
    { print >"kept"; path = $1; gsub(/[^-.\/0-9A-Z_a-z]/, "\\\\&", path) }
    $2 == "d" { print "tree/" path >"folders"; next }
    { print "./" path >"files" }' dropped - <"$state/releases/$2/manifest" || exit
  # The upload makes some too. One that cannot be made fails the copy, or the check of the tree.
  xargs -r mkdir <folders 2>/dev/null
  # Copies, not hard links: a write to one release must never show in another.
  # A file that has gone is found below. After any other failure, no copy is trusted.
  true >stamps
  if cd "$app/releases/$2" && { errors=$(exec xargs -r cp -RP --parents -t "$here/tree" <"$here/files" 2>&1) ||
    ! echo_text "$errors" | grep -qv ': No such file or directory$'; }; then
    # Listed after the copy, so that an edit during the copy counts too.
    find . -type f -printf "$stamp_format" >"$here/stamps" 2>/dev/null
  fi
  cd "$here" || exit
  recorded=$state/releases/$2/stamps
  [ -r "$recorded" ] || recorded=/dev/null
  find_suspects <"$recorded" >suspects || exit
  [ -s suspects ] || return 0
  check_suspects || exit
  section missing
  awk -F '\t' '{ print $1 }' missing
  section out
}

paths_of() { awk -F '\t' -v kinds="^$1\$" '$2 ~ kinds { print "./" $1 }'; }

# each_in FOLDER COMMAND...: the lines of the input are the command's last arguments.
each_in() (
  cd "$1" || exit
  shift
  tr '\n' '\0' | xargs -0r "$@"
)

# A file is beyond suspicion if its stamp comes twice: as it is now, and as it was when the release was verified.
# A ctime in whole seconds is too coarse to trust.
find_suspects() {
  awk -F '\t' '
    FILENAME != "kept" { if (seen[$0]++ && $1 !~ /^[0-9]*\.0* /) clean[$2]; next }
    $2 != "d" && !($1 in clean)' stamps - kept
}

check_suspects() {
  find tree ! -type d ! -type f -print | sed 's/^tree\///' >special
  awk -F '\t' 'FILENAME == "special" { special[$0]; next } !($1 in special) { print $4 "  ./" $1 }' special suspects |
    (cd tree && sha256sum -c 2>/dev/null) >checked
  awk -F '\t' 'FILENAME == "checked" { passed[$0]; next } !(("./" $1 ": OK") in passed)' checked suspects >missing || return
  paths_of . <missing | each_in tree rm -rf || return
  paths_of f <suspects | each_in tree chmod 644 2>/dev/null
  paths_of x <suspects | each_in tree chmod 755 2>/dev/null
  return 0
}

# verify_tree DIGEST SHAPE OWN_FILE: also takes the stamps. OWN_FILE is a path that is not part of the build.
verify_tree() {
  sort kept added >manifest && true >odd || exit
  printf '%s  ../%s\n' "$1" manifest "$2" shape >sums || exit
  awk -F '\t' '
    $1 ~ /\\/ { print >"odd"; next }
    $2 ~ /[fx]/ { print $4 "  ./" $1; bytes += $3 }
    END { if (bytes > 4e6) print "" >"bulky" }' added missing >>sums && cd tree || exit
  list_tree "$3" && sort -o ../shape ../shape || exit
  openssl_agrees || sha256sum -c ../sums >../checked 2>/dev/null || mismatch "$(grep -v ': OK$' ../checked | head -n 5)"
  while IFS='	' read -r path kind _ hash; do
    case $kind in d | l) continue ;; esac
    path=$(printf '%b.' "./$path")
    [ "$(sha256sum <"${path%.}")" = "$hash  -" ] || mismatch "${path%.}"
  done <../odd
  cd ..
}

# Where sha256sum does not use the CPU's SHA instructions, openssl is four times as fast. Any doubt is left to sha256sum.
openssl_agrees() {
  [ -e ../bulky ] && has openssl || return
  found=$(sed 's/^[^ ]*  //' ../sums | each_in . openssl dgst -sha256 -r | sed 's/ \*/  /' | sha256sum)
  [ "$found" = "$(sha256sum <../sums)" ]
} 2>/dev/null

# Writes `shape`, every path and which are not plain files, and `stamps`. GNU find does both in one pass.
list_tree() {
  if find . -path "$1" -o -printf 'a%p\n' \( -type f -fprintf ../stamps "$stamp_format" -perm -100 -printf 'x%p\n' \
    -o ! -type f -printf '%y%p\n' \) >../shape 2>/dev/null; then
    # Unless a name may hold a newline: each of its lines needs the prefix.
    [ -s ../odd ] || return 0
  else
    true >../stamps
  fi
  {
    find . -type f -perm -100 | sed 's/^/x/'
    find . -type d | sed 's/^/d/'
    find . -type l | sed 's/^/l/'
    find . ! -path "$1" | sed 's/^/a/'
  } >../shape
}

mismatch() {
  fact mismatch "$1"
  exit 1
}

# build_release DROPPED, and the arguments of seal_release. It goes on to that if all files are there by then.
build_release() {
  use_stamps
  dropped=$1
  shift
  if [ ! -e "$app/releases/$1/sums" ]; then
    assemble "$1" "$2" "$dropped"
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
    mkdir -p "$record" && mv manifest stamps "$record/" && mv -T tree "$release" || exit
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
