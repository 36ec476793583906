# Fails, so that GitHub tells you, when hosts have drifted or a `watch` line of lockstep.yml no longer holds.
name: Status

on:
  schedule:
    - cron: "17 * * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  status:
    runs-on: ubuntu-latest
    # If production has required reviewers, name an environment that has the same secrets and none.
    environment:
      name: production
      deployment: false
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: YOUR-ORG/lockstep@v1
        with:
          command: status
          environment: production
          ssh-key: ${{ secrets.LOCKSTEP_SSH_KEY }}
          known-hosts: ${{ secrets.LOCKSTEP_KNOWN_HOSTS }}
