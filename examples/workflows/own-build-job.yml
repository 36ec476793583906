# For a build that needs its own tools, caches or variables. Leave `build` out of lockstep.yml.
name: Deploy

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci && npm run build
      - uses: YOUR-ORG/lockstep@v1
        with:
          command: package
          source: dist
          artifact: site

  deploy:
    needs: build
    uses: YOUR-ORG/lockstep/.github/workflows/deploy.yml@v1
    with:
      environment: production
      artifact: site
    secrets:
      LOCKSTEP_SSH_KEY: ${{ secrets.LOCKSTEP_SSH_KEY }}
      LOCKSTEP_KNOWN_HOSTS: ${{ secrets.LOCKSTEP_KNOWN_HOSTS }}
