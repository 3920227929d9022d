#include "harness.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <map>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace bench {
namespace {

struct ratio {
    std::string name;
    std::string baseline;
    double target;
    bool is_speedup;
};

struct extra_figure {
    std::string label;
    std::string beside;
    std::function<double()> compute;
};

std::vector<ratio> ratios;
std::vector<extra_figure> figures;

/// Keeps the least time of each measurement, since noise only adds, and prints at the end.
class ratio_reporter : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& context) override {
        PrintBasicContext(&GetErrorStream(), context);
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type == Run::RT_Iteration) {
                double& least =
                    times_.try_emplace(run.run_name.function_name, run.GetAdjustedRealTime())
                        .first->second;
                least = std::min(least, run.GetAdjustedRealTime());
            }
        }
    }

    void Finalize() override {
        std::printf("%-44s %12s  %-40s %12s  %s\n", "measurement", "time (us)", "baseline",
                    "time (us)", "ratio");
        for (const ratio& row : ratios) {
            if (times_.contains(row.name) && times_.contains(row.baseline)) {
                print(row, times_[row.name], times_[row.baseline]);
            }
        }
        for (const extra_figure& row : figures) {
            if (times_.contains(row.beside)) {
                std::printf("%-44s %12.1f\n", row.label.c_str(), row.compute());
            }
        }
    }

private:
    static void print(const ratio& row, double ours, double theirs) {
        const double value = row.is_speedup ? theirs / ours : ours / theirs;
        std::printf("%-44s %12.2f  %-40s %12.2f  %.2f times %s", row.name.c_str(), ours,
                    row.baseline.c_str(), theirs, value, row.is_speedup ? "as fast" : "as long");
        if (row.target != 0) {
            std::printf(" (target %g: %s)", row.target,
                        (row.is_speedup ? value >= row.target : value <= row.target) ? "met"
                                                                                     : "MISSED");
        }
        std::printf("\n");
    }

    std::map<std::string, double> times_;
};

int run(int argc, char** argv) {
    for (const auto add :
         {add_sets, add_pairs, add_scaling, add_trees, add_graphs, add_text, add_words,
          add_one_word, add_data, add_ids, add_families, add_patterns, add_symmetry, add_sizes}) {
        add();
    }
#if defined(HFSET_HAVE_RAPIDCHECK)
    add_checks();
#endif
    std::string repetitions = "--benchmark_repetitions=15";
    std::string interleaving = "--benchmark_enable_random_interleaving=true";
    std::vector<char*> arguments{argv[0], repetitions.data(), interleaving.data()};
    arguments.insert(arguments.end(), argv + 1, argv + argc);
    int count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());
    if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) {
        return 2;
    }
    ratio_reporter reporter;
    return benchmark::RunSpecifiedBenchmarks(&reporter) > 0 ? 0 : 1;
}

auto* add_measurement(const std::string& name, std::function<work()> prepare, bool warms_up) {
    const auto body = [prepare = std::move(prepare), warms_up,
                       once = std::make_shared<work>()](benchmark::State& state) {
        if (!*once) {
            *once = prepare();
        }
        if (warms_up) {
            (*once)();
        }
        while (state.KeepRunning()) {
            (*once)();
        }
    };
    return benchmark::RegisterBenchmark(name.c_str(), body)
        ->MinTime(0.03)
        ->UseRealTime()
        ->Unit(benchmark::kMicrosecond);
}

} // namespace

void measure(const std::string& name, std::function<work()> prepare) {
    add_measurement(name, std::move(prepare), true);
}

void measure_slow(const std::string& name, std::function<work()> prepare) {
    add_measurement(name, std::move(prepare), false)->Repetitions(2);
}

void faster(const std::string& name, const std::string& baseline, double target) {
    ratios.push_back({name, baseline, target, true});
}
void within(const std::string& name, const std::string& baseline, double target) {
    ratios.push_back({name, baseline, target, false});
}

void figure(const std::string& label, const std::string& beside, std::function<double()> compute) {
    figures.push_back({label, beside, std::move(compute)});
}

void require(bool condition, const std::string& what) {
    if (!condition) {
        throw std::logic_error("wrong result: " + what);
    }
}

void escape(const void* result) {
    benchmark::DoNotOptimize(result);
    benchmark::ClobberMemory();
}

} // namespace bench

int main(int argc, char** argv) {
    try {
        return bench::run(argc, argv);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
