# Read once, at boot, so that /up names the release whose code is running.
RELEASE = File.basename(Dir.pwd)

run ->(env) { [200, { 'content-type' => 'text/plain' }, [env['PATH_INFO'] == '/up' ? RELEASE : 'Hello']] }
