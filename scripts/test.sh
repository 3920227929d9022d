#!/usr/bin/env bash
# Runs the tests, after installing and building what they need. Arguments go to ctest.
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_compiler libcli11-dev libedit-dev catch2 graphviz libfmt-dev libgtest-dev python3
build test
cd "$root"
exec ctest --preset test -j "$jobs" "$@"
