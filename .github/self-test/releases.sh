#!/bin/sh
# Gives a new runner two releases, as another tool would have left them. Usage: releases.sh PATH
set -eu
if [ -e "$1/current" ]; then exit; fi
for release in 20200101000000 20200102000000; do
  mkdir -p "$1/releases/$release"
  cp .github/self-test/site/index.html "$1/releases/$release"
done
ln -s "releases/$release" "$1/current"
