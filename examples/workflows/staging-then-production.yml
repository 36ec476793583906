# Each environment has its own secrets and its own section of lockstep.yml. Both get the same bytes.
name: Deploy

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  staging:
    uses: YOUR-ORG/lockstep/.github/workflows/deploy.yml@v1
    with:
      environment: staging
    secrets: &secrets
      LOCKSTEP_HOSTS: ${{ secrets.LOCKSTEP_HOSTS }}
      LOCKSTEP_SSH_KEY: ${{ secrets.LOCKSTEP_SSH_KEY }}
      LOCKSTEP_KNOWN_HOSTS: ${{ secrets.LOCKSTEP_KNOWN_HOSTS }}

  production:
    needs: staging
    uses: YOUR-ORG/lockstep/.github/workflows/deploy.yml@v1
    with:
      environment: production
      # Leave this out to build again with production's settings.
      artifact: lockstep-deploy-staging
    secrets: *secrets
