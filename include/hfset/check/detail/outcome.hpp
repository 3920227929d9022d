#pragma once

#include <hfset/natural/detail/word.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace hfset::detail {

enum class verdict : unsigned char {
    passed,
    skipped,
    // The codec could not make the value, and threw overflow_error or limit_error.
    overflowed,
    past_limit,
    // The others are failures.
    failed,
    threw,
    /// An assertion of a test framework failed.
    asserted,
    /// UBSan reported an error and went on. It does so only once for each place in the code.
    undefined,
    died,
    hung
};

constexpr bool is_failure(verdict answer) noexcept { return answer >= verdict::failed; }
constexpr bool is_unmade(verdict answer) noexcept {
    return answer == verdict::overflowed || answer == verdict::past_limit;
}

/// Where a value comes from.
enum class stage : unsigned char { walk, sample, variation, shrinking, replay };

/// A check keeps a failed assertion from its test framework. So that none is lost, this fails the
/// test when it is destroyed, unless the program has asked whether the check passed.
struct failure_alarm {
    std::atomic<bool> is_cancelled = false;
};

/// What a run did, as far as its text needs it.
struct coverage {
    /// That of the counterexample, if there is one, and what more its trial said.
    verdict answer = verdict::passed;
    std::string message;
    /// Whether the counterexample did not fail when it was tried again.
    bool is_flaky = false;
    std::shared_ptr<failure_alarm> alarm;
    /// Why a run without a counterexample is inconclusive, and the remedy. Empty for a pass.
    std::string doubts;
    /// The text of a counterexample that cannot be printed, by what its parts were made from.
    std::string made_from;
    /// Of the value that failed, or else the last that was looked at.
    stage source = stage::walk;
    word last_size = 0;
    /// The walk has tried every value below this size.
    word walked_sizes = 0;
    /// How many values were tried of the sizes up to `complete_size`, and how many of them passed.
    word complete_tried = 0;
    word complete_passed = 0;
    /// Whether the codec has no others.
    bool is_whole = false;
    /// Values that the codec could not make, and the verdict and the message of the first.
    word unmade = 0;
    verdict unmade_answer = verdict::passed;
    std::string unmade_reason;
    /// What "all values" rests on: the enumerators that were found, and the length of strings.
    std::string scope;
};

/// The members of a `check_result` that do not depend on its type.
struct check_counts {
    /// The values for which the property gave an answer, up to the first that failed.
    std::uint64_t values_checked = 0;
    /// Those for which it returned an empty optional.
    std::uint64_t values_skipped = 0;
    /// The largest size up to which every value was tried, and none failed.
    std::optional<std::size_t> complete_size;
    /// The message of the exception, if the property failed by throwing one.
    std::optional<std::string> exception_message;
    /// The text that `check_options::replay` takes to try the counterexample again, or else empty.
    std::string replay;
};

struct outcome {
    check_counts counts;
    coverage covered;
};

} // namespace hfset::detail
