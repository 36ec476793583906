hosts:
  - deploy@web1.example.com
  - deploy@web2.example.com
path: /var/www/app

source: app
shared-dirs:
  - log
  - tmp

# With Bundler, add "prepare: bundle install" and start with "bundle exec unicorn".
unicorn-pidfile: shared/tmp/unicorn.pid
unicorn-start: unicorn -D -E production -c "$LOCKSTEP_PATH/current/config/unicorn.rb"

nginx-config: proxy
server-name: example.com
public-dir: public
upstream: shared/tmp/app.sock

health-url: http://example.com/up
health-expect: $LOCKSTEP_RELEASE
