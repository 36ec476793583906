name: Deploy

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  deploy:
    uses: YOUR-ORG/lockstep/.github/workflows/deploy.yml@v1
    with:
      environment: production
    # An environment's secret reaches the workflow only if its name is listed here.
    secrets:
      LOCKSTEP_SSH_KEY: ${{ secrets.LOCKSTEP_SSH_KEY }}
      LOCKSTEP_KNOWN_HOSTS: ${{ secrets.LOCKSTEP_KNOWN_HOSTS }}
      # Only for a certificate that Lockstep installs. A secret that is not set is ignored.
      LOCKSTEP_TLS_CERTIFICATE: ${{ secrets.LOCKSTEP_TLS_CERTIFICATE }}
      LOCKSTEP_TLS_KEY: ${{ secrets.LOCKSTEP_TLS_KEY }}
