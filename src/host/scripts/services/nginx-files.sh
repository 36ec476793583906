# shellcheck shell=sh
# Reads: app
# Sets: nothing

# Prints the files that each absolute include pattern names. Writes nothing.
# Real paths come along, because the config may reach the deploy path through a link.
# Items: include patterns
nginx_files() {
  fact app "$(readlink -f "${app:?}" 2>/dev/null)"
  IFS=
  nf_files=2000
  nf_bytes=2000000
  for nf_pattern; do
    fact pattern "$(readlink -f "${nf_pattern%/*}/" 2>/dev/null)"
    for nf_file in $nf_pattern; do
      if [ -f "$nf_file" ] && [ -r "$nf_file" ] && [ $((nf_files -= 1)) -ge 0 ] &&
        nf_size=$(wc -c <"$nf_file") && [ "$nf_size" -le "$nf_bytes" ]; then
        nf_bytes=$((nf_bytes - nf_size))
        fact file "$nf_file"
        [ ! -h "$nf_file" ] || fact target "$(readlink -f "$nf_file")"
        section text
        cat "$nf_file"
      elif [ -e "$nf_file" ] || [ -h "$nf_file" ] || nginx_hidden "$nf_file"; then
        fact unread 1
      fi
    done
  done
  section out
}

# A pattern also matches nothing when this user may not look into its folder.
nginx_hidden() (
  folder=$1
  until [ -d "$folder/" ]; do folder=${folder%/*}; done
  [ ! -r "$folder/" ] || [ ! -x "$folder/" ]
)
