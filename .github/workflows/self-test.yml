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

  # Jobs share no machine, so the barrier job does the staging too. Its sshd speaks over a pipe.
  deploy:
    needs: key
    uses: $/.github/workflows/deploy.yml
    with:
      config: .github/self-test/lockstep.yml
      hosts: ${{ needs.key.outputs.user }}@localhost
      stage-jobs: '0'
    secrets:
      LOCKSTEP_SSH_KEY: ${{ needs.key.outputs.private }}
      LOCKSTEP_KNOWN_HOSTS: accept-any
      LOCKSTEP_PROXY_COMMAND: sh .github/self-test/sshd.sh "$RUNNER_TEMP/host" '${{ needs.key.outputs.public }}' -i

  steps:
    needs: [key, deploy]
    runs-on: ubuntu-latest
    env:
      KEY: ${{ needs.key.outputs.private }}
    steps:
      - uses: actions/checkout@v7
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
