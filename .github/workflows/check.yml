name: Lockstep check

on:
  workflow_call:
    inputs:
      environment:
        description: The GitHub environment, and the section of lockstep.yml.
        type: string
      config:
        description: The settings file, if it is not lockstep.yml.
        type: string
      hosts:
        description: The hosts, if they are neither in the file nor a secret.
        type: string
      skip-hosts:
        description: Hosts to leave out.
        type: string
      artifact:
        description: A package that an earlier job made. Empty means that `build` runs here.
        type: string
      runs-on:
        description: The runner label for jobs that reach the hosts.
        type: string
        default: ubuntu-latest
      build-runs-on:
        description: The runner label for jobs that hold no secret.
        type: string
        default: ubuntu-latest
    secrets:
      LOCKSTEP_HOSTS:
        description: The hosts, when their addresses are secret.
      LOCKSTEP_USER:
        description: The login for hosts that name none.
      LOCKSTEP_SSH_KEY:
        description: The private key.
      LOCKSTEP_SSH_PASSPHRASE:
        description: The key's passphrase.
      LOCKSTEP_SSH_PASSWORD:
        description: A password, in place of a key.
      LOCKSTEP_KNOWN_HOSTS:
        description: The hosts' public keys or fingerprints.
      LOCKSTEP_BASTION:
        description: The jump host.
      LOCKSTEP_BASTION_KEY:
        description: The jump host's key, if it has its own.
      LOCKSTEP_PROXY_COMMAND:
        description: A command that carries the connection.
      LOCKSTEP_ENV:
        description: NAME=value lines for hooks.
      LOCKSTEP_TLS_CERTIFICATE:
        description: The certificate chain.
      LOCKSTEP_TLS_KEY:
        description: The certificate's key.

permissions: {}

env:
  PACKAGE: ${{ inputs.artifact || format('lockstep-check-{0}', inputs.environment || 'default') }}

jobs:
  # The only job that runs the pull request's build. It must never name an environment or a secret.
  package:
    runs-on: ${{ inputs.build-runs-on }}
    permissions:
      contents: read
    steps:
      - name: Refuse pull_request_target
        if: github.event_name == 'pull_request_target'
        shell: bash
        run: |
          echo '::error::Use pull_request: pull_request_target checks the base branch and gives secrets to forks.'
          exit 1
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Build the package
        if: ${{ !inputs.artifact }}
        uses: $/.
        with:
          command: package
          config: ${{ inputs.config }}
          environment: ${{ inputs.environment }}
          artifact: ${{ env.PACKAGE }}

  # For a fork it runs with no environment and off the runners that reach the hosts, and says what it left out.
  inspect:
    needs: package
    runs-on: >-
      ${{ github.event.pull_request && github.event.pull_request.head.repo.full_name != github.repository &&
      inputs.build-runs-on || inputs.runs-on }}
    permissions:
      contents: read
    environment:
      name: >-
        ${{ (!github.event.pull_request || github.event.pull_request.head.repo.full_name == github.repository) &&
        inputs.environment || '' }}
      # A check must not satisfy a rule that requires a deployment.
      deployment: false
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Warn of a missing key
        if: >-
          inputs.environment &&
          (!github.event.pull_request || github.event.pull_request.head.repo.full_name == github.repository)
        shell: bash
        env:
          HAS_LOGIN: ${{ secrets.LOCKSTEP_SSH_KEY != '' || secrets.LOCKSTEP_SSH_PASSWORD != '' }}
        run: |
          if [ "$HAS_LOGIN" != true ]; then
            echo '::warning::LOCKSTEP_SSH_KEY is empty, so the hosts may be left out of this check.' \
              'Store it in the environment, and list it under secrets: in the caller.'
          fi
      - name: Fetch the package
        uses: actions/download-artifact@v8
        with:
          name: ${{ env.PACKAGE }}
          path: ${{ runner.temp }}/lockstep
      - name: Check
        uses: $/.
        with:
          command: check
          # Given a package, check does not run `build`.
          archive: ${{ runner.temp }}/lockstep/package.tar.gz
          config: ${{ inputs.config }}
          environment: ${{ inputs.environment }}
          skip-hosts: ${{ inputs.skip-hosts }}
          hosts: ${{ secrets.LOCKSTEP_HOSTS || inputs.hosts }}
          user: ${{ secrets.LOCKSTEP_USER }}
          ssh-key: ${{ secrets.LOCKSTEP_SSH_KEY }}
          ssh-passphrase: ${{ secrets.LOCKSTEP_SSH_PASSPHRASE }}
          ssh-password: ${{ secrets.LOCKSTEP_SSH_PASSWORD }}
          known-hosts: ${{ secrets.LOCKSTEP_KNOWN_HOSTS }}
          bastion: ${{ secrets.LOCKSTEP_BASTION }}
          bastion-key: ${{ secrets.LOCKSTEP_BASTION_KEY }}
          proxy-command: ${{ secrets.LOCKSTEP_PROXY_COMMAND }}
          env: ${{ secrets.LOCKSTEP_ENV }}
          tls-certificate: ${{ secrets.LOCKSTEP_TLS_CERTIFICATE }}
          tls-key: ${{ secrets.LOCKSTEP_TLS_KEY }}

  # The job to require; rulesets hold its name. GitHub counts a skipped job as passed, so this one always runs.
  result:
    needs: [package, inspect]
    if: always()
    runs-on: ${{ inputs.build-runs-on }}
    steps:
      - name: Pass only if every job passed
        shell: bash
        env:
          PACKAGE_RESULT: ${{ needs.package.result }}
          INSPECT_RESULT: ${{ needs.inspect.result }}
        run: |
          if [ "$PACKAGE_RESULT" != success ] || [ "$INSPECT_RESULT" != success ]; then
            echo "::error::The check did not pass (package: $PACKAGE_RESULT, inspect: $INSPECT_RESULT)."
            exit 1
          fi
