#!/bin/sh
# Checks every shell script of the project, the ones that run on hosts included.
set -eu
cd "$(dirname "$0")/.."
find .ci/run examples scripts src test -type f \( -name '*.sh' -o -path .ci/run \) -exec shellcheck {} +
