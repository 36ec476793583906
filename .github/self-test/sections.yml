path: /tmp/lockstep-self-test
nginx: false
health-command: grep -q self-test index.html
environments:
  self-test/eu:
    source: .github/self-test/site
