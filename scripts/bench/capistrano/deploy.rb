set :application, "bench"
set :deploy_to, ENV.fetch("DEPLOY_TO")
set :current_revision, "0123456"
set :local_user, "bench"
set :ssh_options, keys: [ENV.fetch("KEY")], keys_only: true, config: false,
                  user_known_hosts_file: "known_hosts", verify_host_key: :always

# This also runs after a rollback.
after "deploy:published", :reload_and_check do
  on roles(:all) do
    execute "sudo -n nginx -t && sudo -n nginx -s reload && curl -fsS -o /dev/null http://localhost/"
  end
end
