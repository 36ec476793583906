#!/bin/bash
# The peer to beat: a deploy by rsync, tuned as far as a careful person would take it. It has no lock and no revert.
# Usage: rsync-deploy.sh SSH_CONFIG BUILD PATH HOST...
set -eu
config=$1 build=$2 app=$3
shift 3
hosts=("$@")
release=releases/$(date +%s%N)

on_all_hosts() {
  local host job jobs=()
  for host in "${hosts[@]}"; do
    "$1" "$host" &
    jobs+=($!)
  done
  for job in "${jobs[@]}"; do wait "$job"; done
}

# A CI build renews every mtime, so files are compared by content. Unchanged ones become hard links.
upload() {
  rsync --recursive --links --perms --compress --checksum --mkpath --link-dest="$app/current/" \
    --rsh="ssh -F $config" "$build/" "$1:$app/$release/"
}

activate() {
  ssh -F "$config" "$1" "cd $app && ln -s $release next && mv -T next current &&
    sudo -n nginx -t && sudo -n nginx -s reload && curl -fsS -o /dev/null http://localhost/"
}

prune() {
  ssh -F "$config" "$1" "cd $app/releases && ls -r | tail -n +6 | xargs rm -rf"
}

hang_up() {
  ssh -F "$config" -O exit "$1"
}

trap 'on_all_hosts hang_up' EXIT
on_all_hosts upload
on_all_hosts activate
on_all_hosts prune
