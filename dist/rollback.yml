name: Roll back

on:
  workflow_dispatch:
    inputs:
      environment:
        description: Environment
        # Not `environment`, which offers no choice in a repository that has none.
        type: string
        required: true
        default: production
      release:
        description: Release id or commit (empty means the previous release)
        type: string
      skip-hosts:
        description: Hosts to leave out, such as one that is down
        type: string
      force:
        description: Skip the health checks, go on past a failing nginx preflight, and allow a folder never seen live
        type: boolean
      reason:
        description: Reason
        type: string

permissions:
  contents: read

jobs:
  rollback:
    uses: YOUR-ORG/lockstep/.github/workflows/rollback.yml@v1
    with:
      environment: ${{ inputs.environment }}
      release: ${{ inputs.release }}
      skip-hosts: ${{ inputs.skip-hosts }}
      force: ${{ inputs.force }}
      reason: ${{ inputs.reason }}
    # A secret arrives only if it is listed here. One that is not set is ignored.
    secrets:
      LOCKSTEP_HOSTS: ${{ secrets.LOCKSTEP_HOSTS }}
      LOCKSTEP_USER: ${{ secrets.LOCKSTEP_USER }}
      LOCKSTEP_SSH_KEY: ${{ secrets.LOCKSTEP_SSH_KEY }}
      LOCKSTEP_SSH_PASSPHRASE: ${{ secrets.LOCKSTEP_SSH_PASSPHRASE }}
      LOCKSTEP_SSH_PASSWORD: ${{ secrets.LOCKSTEP_SSH_PASSWORD }}
      LOCKSTEP_KNOWN_HOSTS: ${{ secrets.LOCKSTEP_KNOWN_HOSTS }}
      LOCKSTEP_BASTION: ${{ secrets.LOCKSTEP_BASTION }}
      LOCKSTEP_BASTION_KEY: ${{ secrets.LOCKSTEP_BASTION_KEY }}
      LOCKSTEP_PROXY_COMMAND: ${{ secrets.LOCKSTEP_PROXY_COMMAND }}
      LOCKSTEP_ENV: ${{ secrets.LOCKSTEP_ENV }}
      LOCKSTEP_HEALTH_HEADERS: ${{ secrets.LOCKSTEP_HEALTH_HEADERS }}
      LOCKSTEP_NOTIFY_URL: ${{ secrets.LOCKSTEP_NOTIFY_URL }}
