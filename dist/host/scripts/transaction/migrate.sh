# shellcheck shell=sh disable=SC2154
# A migration is never undone, so history has a record of it before it starts, whatever then becomes of the run.
# Reads: state
# Sets: nothing

# Fields: entry record name script seconds release folder revision
migrate() {
  migration=$state/history/$in_entry.migration
  replace "$migration-started" "$in_record" || fail "Cannot write to $state/history. Is the disk full?"
  hook
  hook_status=$?
  case $hook_status in
    0) mv "$migration-started" "$migration-applied" ;;
    124 | 125) ;;
    *) mv "$migration-started" "$migration-failed" ;;
  esac
  return $hook_status
}
