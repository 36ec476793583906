# shellcheck shell=sh
# Replacing a link in one step, where mv cannot: uutils refuses if the link leads to a folder, and old BusyBox has no -T.
# Reads: nothing
# Sets: nothing

# replace_link FROM TO. Each way is one rename(2), so there is no moment without TO.
replace_link() {
  mv -fT "$1" "$2" 2>/dev/null && return
  if has perl; then
    perl -e 'rename $ARGV[0], $ARGV[1] or die "Cannot replace $ARGV[1]: $!\n"' "$1" "$2"
  elif has gnumv; then
    gnumv -fT "$1" "$2"
  elif has python3; then
    python3 -c 'import os, sys; os.rename(*sys.argv[1:])' "$1" "$2"
  else
    mv -fT "$1" "$2"
  fi
}

# Asks mv only on a host that has no other way.
survey_mv() {
  if has perl || has gnumv || has python3; then return; fi
  section mv
  mv --version 2>&1
  section out
}
