# shellcheck shell=sh disable=SC2154
# Reads: nginx_program
# Sets: nothing

# private_nginx ARGUMENT...: runs nginx as this user, away from the real one's log. 127 if there is no such program.
private_nginx() (
  # Of two builds, sudo takes the one in /usr/local.
  PATH=/usr/local/sbin:$PATH:/usr/sbin:/sbin:/usr/local/nginx/sbin
  for program in "${nginx_program:-nginx}" "${nginx_program:-openresty}" ''; do has "$program" && break; done
  [ "$program" ] || exit 127
  said=$("$program" -e stderr "$@" 2>&1)
  status=$?
  # -e came with nginx 1.19.5.
  case $said in *'invalid option: "e"'*) exec "$program" "$@" 2>&1 ;; esac
  printf '%s\n' "$said"
  exit $status
)
