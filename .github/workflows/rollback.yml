name: Lockstep rollback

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
      release:
        description: A release id or a commit. Empty means the last good release before the live one.
        type: string
      force:
        description: Skip the health checks, go on past a failing nginx preflight, and allow an inherited folder never seen live.
        type: boolean
      reason:
        description: Text for the history.
        type: string
      runs-on:
        description: The runner label for jobs that reach the hosts.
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
      LOCKSTEP_HEALTH_HEADERS:
        description: Header lines that are sent with health-url.
      LOCKSTEP_NOTIFY_URL:
        description: A webhook for reverts, splits and rollbacks.
    outputs:
      status:
        description: rolled-back, aborted, reverted or split.
        value: ${{ jobs.rollback.outputs.status }}
      release:
        description: The release that the run was to make live.
        value: ${{ jobs.rollback.outputs.release }}
      previous-release:
        description: The release that was live before.
        value: ${{ jobs.rollback.outputs.previous-release }}

permissions: {}

# No concurrency group. In one with the deploys, a rollback would wait behind any that lacks its approval.
# The lock on the hosts makes runs take turns.
jobs:
  rollback:
    runs-on: ${{ inputs.runs-on }}
    permissions:
      contents: read
    environment: ${{ inputs.environment }}
    outputs:
      status: ${{ steps.rollback.outputs.status }}
      release: ${{ steps.rollback.outputs.release }}
      previous-release: ${{ steps.rollback.outputs.previous-release }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Roll back
        id: rollback
        uses: $/.
        with:
          command: rollback
          release: ${{ inputs.release }}
          config: ${{ inputs.config }}
          environment: ${{ inputs.environment }}
          skip-hosts: ${{ inputs.skip-hosts }}
          force: ${{ inputs.force && 'true' || '' }}
          reason: ${{ inputs.reason }}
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
          health-headers: ${{ secrets.LOCKSTEP_HEALTH_HEADERS }}
          notify-url: ${{ secrets.LOCKSTEP_NOTIFY_URL }}
