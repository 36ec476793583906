name: Check

# No path filter: it would leave a required check pending.
on:
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  # The check to require is "lockstep / result". It checks the settings and the build of every environment.
  # It gets no secret, as a pull request could read it.
  lockstep:
    uses: YOUR-ORG/lockstep/.github/workflows/check.yml@v1
    with:
      strict: true
      node-version: auto
