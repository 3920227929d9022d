#!/usr/bin/env python3
"""Draws time against size from Google Benchmark's JSON. Needs matplotlib.

scripts/bench.sh --benchmark_out=build/times.json
scripts/plot.py build/times.json docs/images/scaling.svg
"""

import json
import sys
from collections import defaultdict

import matplotlib
from matplotlib.figure import Figure


def least_times(path):
    """Microseconds on mpz_class, by function and then by bits."""
    times = defaultdict(dict)
    with open(path, encoding="utf-8") as file:
        runs = json.load(file)["benchmarks"]
    for run in runs:
        parts = run["run_name"].split("/")
        if run["run_type"] == "iteration" and parts[0] == "scaling" and parts[2] == "mpz_class":
            by_bits, bits = times[parts[1]], int(parts[3])
            by_bits[bits] = min(run["real_time"], by_bits.get(bits, float("inf")))
    return times


def main(source, picture):
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "hfset"})
    figure = Figure(figsize=(7.5, 4.2), layout="constrained")
    axes = figure.subplots()
    for name, by_bits in sorted(least_times(source).items(), key=lambda item: -max(item[1].values())):
        axes.loglog(*zip(*sorted(by_bits.items())), marker="o", label=name)
    axes.set(xlabel="bits in the number", ylabel="microseconds")
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    figure.savefig(picture, metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
