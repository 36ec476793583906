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
    uses: $/.github/workflows/ci.yml
    permissions:
      contents: read

  major-tag:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          # GITHUB_TOKEN may not tag a commit whose workflow files differ from those of every branch tip.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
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
          if ! git push --force origin "$TAG^{commit}:refs/tags/$major"; then
            echo "::error::$TAG passed, but $major could not be moved. Store a token that may write contents and" \
              "workflows as the secret RELEASE_TOKEN and re-run this job, or run this in your own clone:" \
              "git push --force origin '$TAG^{commit}:refs/tags/$major'"
            exit 1
          fi
