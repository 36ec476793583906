#!/bin/sh
# Runs an sshd of the current user that accepts one key. Usage: sshd.sh FOLDER PUBLIC-KEY [sshd options]
set -eu
folder=$1
mkdir -p "$folder"
printf '%s\n' "$2" >"$folder/authorized_keys"
shift 2
[ -f "$folder/host_key" ] || ssh-keygen -q -t ed25519 -N '' -f "$folder/host_key"
exec "$(command -v sshd || echo /usr/sbin/sshd)" -f /dev/null -h "$folder/host_key" -E "$folder/sshd.log" \
  -o "AuthorizedKeysFile=$folder/authorized_keys" -o "PidFile=$folder/sshd.pid" -o StrictModes=no \
  -o PasswordAuthentication=no -o KbdInteractiveAuthentication=no "$@"
