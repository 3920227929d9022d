#pragma once

#include <cstddef>
#include <functional>
#include <string>

// Named measurements, and the ratios between them that the report prints.

namespace bench {

/// One iteration.
using work = std::function<void()>;

/// `prepare` makes the inputs and checks the results. It runs once, and only if the measurement
/// is chosen.
void measure(const std::string& name, std::function<work()> prepare);

/// For a baseline that takes seconds: it gets two runs, and none to warm up.
void measure_slow(const std::string& name, std::function<work()> prepare);

/// Reports the baseline's time over ours, which should be at least `target`. 0 sets no target.
void faster(const std::string& name, const std::string& baseline, double target = 0);

/// Reports our time over the baseline's, which should be at most `target`. 0 sets no target.
void within(const std::string& name, const std::string& baseline, double target = 0);

/// Reports a figure other than a time, whenever the measurement `beside` is chosen.
void figure(const std::string& label, const std::string& beside, std::function<double()> compute);

/// Ends the run if a baseline and the library disagree.
void require(bool condition, const std::string& what);

/// Keeps the optimiser from dropping a result.
void escape(const void* result);

template <class T>
void keep(const T& result) {
    escape(&result);
}

/// The same without a call, for work of a few nanoseconds.
template <class T>
void keep_inline(const T& result) {
    __asm__ volatile("" : : "m"(result));
}

/// The most bytes that `work` holds at once through operator new.
std::size_t peak_bytes(const work& work);

void add_sets();
void add_pairs();
void add_scaling();
void add_trees();
void add_graphs();
void add_text();
void add_words();
void add_one_word();
void add_data();
void add_ids();
void add_families();
void add_patterns();
void add_symmetry();
void add_sizes();
void add_checks();

} // namespace bench
