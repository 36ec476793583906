name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions: {}

concurrency:
  group: release
  queue: max

jobs:
  # Users run the committed bundle, so the tagged commit must pass everything, the check that dist/ is current included.
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # The test hosts are Linux namespaces, which only root can make.
      - run: sudo env "PATH=$PATH" .ci/run

  major-tag:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Move the major tag
        shell: bash
        env:
          TAG: ${{ github.ref_name }}
        run: |
          version=v$(node --print "require('./package.json').version")
          if [ "$TAG" != "$version" ]; then
            echo "::error::The tag is $TAG, but package.json says $version."
            exit 1
          fi
          major=${TAG%%.*}
          newest=$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
          if [ "$TAG" != "$newest" ]; then
            echo "$newest is newer, so $major stays where it is."
            exit 0
          fi
          git push --force origin "$TAG^{commit}:refs/tags/$major"
