source: .github/self-test/site
path: /tmp/lockstep-self-test
nginx: false
health-command: grep -q self-test index.html
