name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.tier }}
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        tier: [everyday, exhaustive 1/3, exhaustive 2/3, exhaustive 3/3]
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          # The compatibility tests run released commits.
          fetch-depth: 0
      # The test hosts are Linux namespaces, which only root can make.
      - run: sudo env "PATH=$PATH" .ci/run $TIER
        env:
          TIER: ${{ matrix.tier }}

  # The job to require. GitHub counts a skipped job as passed, so this one always runs.
  result:
    needs: test
    if: always()
    runs-on: ubuntu-24.04
    steps:
      - name: Pass only if every tier passed
        env:
          RESULT: ${{ needs.test.result }}
        run: test "$RESULT" = success
