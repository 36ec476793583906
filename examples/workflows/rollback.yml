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
      reason: ${{ inputs.reason }}
    secrets:
      LOCKSTEP_SSH_KEY: ${{ secrets.LOCKSTEP_SSH_KEY }}
      LOCKSTEP_KNOWN_HOSTS: ${{ secrets.LOCKSTEP_KNOWN_HOSTS }}
