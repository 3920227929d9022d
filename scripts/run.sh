#!/usr/bin/env bash
# Runs the explorer with these arguments, after installing and building what it needs.
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

mkdir -p "$root/build"
{
    # Both ends of a pipe may be this script.
    if command -v flock >/dev/null; then flock 9; fi
    need_compiler libcli11-dev libedit-dev
    if [[ " $* " == *" draw "* ]]; then need graphviz; fi
    build explorer hfset_explorer
} 9>"$root/build/explorer.lock"
exec "$root/build/explorer/examples/explorer/hfset" "$@"
