# The unicorn recipe, with monit to start it again after a crash or a reboot. See app.monitrc.
hosts:
  - deploy@web1.example.com
  - deploy@web2.example.com
path: /var/www/app

source: ../unicorn/app
shared-dirs:
  - log
  - tmp

unicorn-pidfile: shared/tmp/unicorn.pid
unicorn-start: unicorn -D -E production -c "$LOCKSTEP_PATH/current/config/unicorn.rb"

nginx-config: proxy
server-name: example.com
public-dir: public
upstream: shared/tmp/app.sock

health-url: http://example.com/up
health-expect: $LOCKSTEP_RELEASE
