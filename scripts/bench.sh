#!/usr/bin/env bash
# Runs the benchmarks and prints each result as a ratio to its baseline. Arguments go to Google
# Benchmark, as in --benchmark_filter=nat2set.
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_compiler libbenchmark-dev librapidcheck-dev nauty
build bench
exec "$root/build/bench/benchmarks/hfset_benchmarks" "$@"
