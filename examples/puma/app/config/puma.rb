app = '/var/www/app'

# Each new worker starts here.
directory "#{app}/current"
pidfile "#{app}/shared/tmp/puma.pid"
bind "unix://#{app}/shared/tmp/app.sock"
environment 'production'

# One worker serves while the other is replaced. That needs each to load the app, and its gems, by itself.
workers 2
preload_app! false
prune_bundler if ENV['BUNDLE_GEMFILE']
