#!/usr/bin/env bash
# Fuzzes every parser at once, for SECONDS (600). What it finds stays in build/fuzz/.
# Usage: fuzz.sh [SECONDS]
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_compiler clang-19 libclang-rt-19-dev
build fuzz
cd "$root/build/fuzz"
runs=()
for program in tests/fuzz/fuzz_*; do
    name=${program##*/}
    mkdir -p "corpus/$name"
    "$program" -max_total_time="${1:-600}" -max_len=1024 -dict="$root/tests/fuzz/tokens.dict" \
        -artifact_prefix="$name-" "corpus/$name" 2>"$name.log" &
    runs+=("$!")
done
status=0
for run in "${runs[@]}"; do
    wait "$run" || status=1
done
grep -E '^Done|ERROR|runtime error' fuzz_*.log
exit "$status"
