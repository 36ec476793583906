# Tries on GitHub what the tests can only imitate. Each runner deploys to an sshd of its own, with a throwaway key.
name: Self-test

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  key:
    runs-on: ubuntu-latest
    outputs:
      private: ${{ steps.key.outputs.private }}
      public: ${{ steps.key.outputs.public }}
      user: ${{ steps.key.outputs.user }}
    steps:
      - name: Make a key that opens nothing outside this run
        id: key
        run: |
          ssh-keygen -q -t ed25519 -N '' -C '' -f key
          { echo "private=$(base64 -w 0 key)"; echo "public=$(cat key.pub)"; echo "user=$(id -un)"; } >>"$GITHUB_OUTPUT"

  check:
    uses: $/.github/workflows/check.yml
    with:
      config: .github/self-test/lockstep.yml
      strict: true
      lfs: true
      submodules: recursive
      node-version: auto

  check-sections:
    uses: $/.github/workflows/check.yml
    with:
      config: .github/self-test/sections.yml
      strict: true

  # An environment whose name no artifact may have, and the check of a host.
  check-host:
    needs: key
    uses: $/.github/workflows/check.yml
    with:
      config: .github/self-test/sections.yml
      environment: self-test/eu
      hosts: ${{ needs.key.outputs.user }}@localhost
    secrets: &own-sshd
      LOCKSTEP_SSH_KEY: ${{ needs.key.outputs.private }}
      LOCKSTEP_KNOWN_HOSTS: accept-any
      LOCKSTEP_PROXY_COMMAND: sh .github/self-test/sshd.sh "$RUNNER_TEMP/host" '${{ needs.key.outputs.public }}' -i

  # Jobs share no machine, so the barrier job does the staging too. Its sshd speaks over a pipe.
  deploy:
    needs: key
    uses: $/.github/workflows/deploy.yml
    with:
      config: .github/self-test/lockstep.yml
      hosts: ${{ needs.key.outputs.user }}@localhost
      stage-jobs: '0'
      artifact-days: '1'
    secrets: *own-sshd

  rollback:
    needs: key
    uses: $/.github/workflows/rollback.yml
    with:
      config: .github/self-test/lockstep.yml
      hosts: ${{ needs.key.outputs.user }}@localhost path=/tmp/lockstep-self-test-rollback
      release: '20200101000000'
      force: true
    secrets:
      LOCKSTEP_SSH_KEY: ${{ needs.key.outputs.private }}
      LOCKSTEP_KNOWN_HOSTS: accept-any
      LOCKSTEP_PROXY_COMMAND: >-
        sh .github/self-test/releases.sh /tmp/lockstep-self-test-rollback &&
        sh .github/self-test/sshd.sh "$RUNNER_TEMP/host" '${{ needs.key.outputs.public }}' -i

  runners:
    name: runner ${{ matrix.runner.label }} ${{ matrix.runner.container }}
    runs-on: ${{ matrix.runner.label }}
    container: ${{ matrix.runner.container }}
    strategy:
      fail-fast: false
      matrix:
        runner:
          - { label: ubuntu-latest, container: 'buildpack-deps:scm', status: packaged }
          - { label: macos-latest, container: '', status: packaged }
          - { label: windows-latest, container: '', status: aborted }
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: package
        continue-on-error: true
        uses: $/.
        with:
          command: package
          build: cp -R .github/self-test/site built
          source: built
          archive: package.tar.gz
      - name: Only Windows is refused
        shell: bash
        env:
          STATUS: ${{ steps.package.outputs.status }}
          WANTED: ${{ matrix.runner.status }}
        run: test "$STATUS" = "$WANTED"

  steps:
    needs: [key, deploy]
    runs-on: ubuntu-latest
    env:
      KEY: ${{ needs.key.outputs.private }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Start sshd and nginx
        id: host
        env:
          PUBLIC_KEY: ${{ needs.key.outputs.public }}
        run: |
          host=$(mktemp -d)
          chmod 755 "$host"
          echo "HOST=$host" >>"$GITHUB_ENV"
          sh .github/self-test/sshd.sh "$host" "$PUBLIC_KEY" -o ListenAddress=127.0.0.1:22022
          cp .github/self-test/nginx.conf "$host"
          nginx="/usr/sbin/nginx -p $host -c nginx.conf -e $host/nginx.log"
          $nginx
          echo "known-hosts=[127.0.0.1]:22022 $(cat "$host/host_key.pub")" >>"$GITHUB_OUTPUT"
          cat >lockstep.yml <<END
          hosts: $(id -un)@127.0.0.1:22022
          path: $host/app
          source: site
          nginx-test: $nginx -t
          nginx-reload: $nginx -s reload
          health-url: http://localhost:28080/
          health-timeout: 3s
          END

      - name: Stage the package that the deploy workflow made
        uses: $/.
        with:
          command: stage
          artifact: lockstep-deploy-default
          ssh-key: ${{ env.KEY }}
          known-hosts: ${{ steps.host.outputs.known-hosts }}
      - name: Activate it
        uses: $/.
        with:
          command: activate
          release: ${{ needs.deploy.outputs.release }}
          artifact: lockstep-deploy-default
          ssh-key: ${{ env.KEY }}
          known-hosts: ${{ steps.host.outputs.known-hosts }}
      - name: Deploy a second release
        uses: $/.
        with:
          build: mkdir site && echo second >site/index.html
          ssh-key: ${{ env.KEY }}
          known-hosts: ${{ steps.host.outputs.known-hosts }}
      - name: Deploy a broken release
        id: broken
        continue-on-error: true
        uses: $/.
        with:
          build: mv site/index.html site/moved.html
          ssh-key: ${{ env.KEY }}
          known-hosts: ${{ steps.host.outputs.known-hosts }}
      - name: It was reverted
        env:
          STATUS: ${{ steps.broken.outputs.status }}
        run: |
          test "$STATUS" = reverted
          test "$(curl -fsS http://127.0.0.1:28080/)" = second
      - name: Roll back
        uses: $/.
        with:
          command: rollback
          ssh-key: ${{ env.KEY }}
          known-hosts: ${{ steps.host.outputs.known-hosts }}
      - name: The first release is served
        run: test "$(curl -fsS http://127.0.0.1:28080/)" = 'Lockstep self-test'

      - name: Stop sshd and nginx
        if: always()
        run: cat "$HOST"/*.pid | xargs kill
