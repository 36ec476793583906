name: Check

# No path filter: it would leave a required check pending.
on:
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  # The check to require is "lockstep / result". With no secrets it checks the settings and the build.
  lockstep:
    uses: YOUR-ORG/lockstep/.github/workflows/check.yml@v1
