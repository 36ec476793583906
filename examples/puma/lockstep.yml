hosts:
  - deploy@web1.example.com
  - deploy@web2.example.com
path: /var/www/app

source: app
shared-dirs:
  - log
  - tmp

# USR1 replaces the workers one at a time. With Bundler, add "prepare: bundle install" and use "bundle exec puma".
restart: |
  pid=$(cat tmp/puma.pid 2>/dev/null || true)
  if grep -qs '^puma ' "/proc/$pid/cmdline"; then
    kill -USR1 "$pid"
  else
    setsid puma -C "$LOCKSTEP_PATH/current/config/puma.rb" >>log/puma.log 2>&1 &
  fi

nginx-config: proxy
server-name: example.com
public-dir: public
upstream: shared/tmp/app.sock

health-url: http://example.com/up
health-expect: $LOCKSTEP_RELEASE
