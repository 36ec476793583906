name: Roll back

on:
  workflow_dispatch:
    inputs:
      environment:
        description: Environment
        type: environment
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
    secrets:
      LOCKSTEP_SSH_KEY: ${{ secrets.LOCKSTEP_SSH_KEY }}
      LOCKSTEP_KNOWN_HOSTS: ${{ secrets.LOCKSTEP_KNOWN_HOSTS }}
