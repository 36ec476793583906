app = '/var/www/app'

# Each new master starts here. Without this line it would start in the first master's release.
working_directory "#{app}/current"
pid "#{app}/shared/tmp/unicorn.pid"
listen "#{app}/shared/tmp/app.sock"
stderr_path "#{app}/shared/log/unicorn.log"

worker_processes 2
preload_app true

# Bundler would hand the old release's Gemfile to the new master.
before_exec { |_server| ENV['BUNDLE_GEMFILE'] = "#{app}/current/Gemfile" }
