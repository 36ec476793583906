# shellcheck shell=sh disable=SC2154,SC2016
# Reusing the files of the base release. stage.sh describes the formats.
# Reads: app boot run stamp_format state
# Sets: nothing

# assemble INCOMING BASE DROPPED: fills in from the base release, and lists in `missing` what it could not supply.
# DROPPED are the numbers of the base manifest's lines that are not reused. The upload may still be arriving,
# unless they were too many and it has brought them as `dropped`.
assemble() {
  here=$app/releases/$1
  for attempt in "$app/releases/.incoming-$run"-*; do
    if [ -d "$attempt" ] && [ "$attempt" != "$here" ]; then rm -rf "$attempt"; fi
  done
  [ -d "$here/tree" ] || mkdir -p "$here/tree" || exit
  cd "$here" && echo_text "$3" >>dropped && true >kept && true >missing && true >folders && true >files || exit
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
  recorded=$state/releases/$2/stamps-$boot
  [ -r "$recorded" ] || recorded=/dev/null
  find_suspects <"$recorded" >suspects || exit
  [ ! -s suspects ] || check_suspects || exit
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
