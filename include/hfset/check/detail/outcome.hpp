#pragma once

#include <hfset/natural/detail/word.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace hfset::detail {

/// How a run found its counterexample: by the walk, by the walk after it left out a value that
/// could not be made, or past the walk.
enum class ending : unsigned char { no_failure, smallest, after_gap, sampled };

/// What a run did, as far as its text needs it.
struct coverage {
    ending end = ending::no_failure;
    /// The size of the value that failed, or else the last that was looked at.
    word last_size = 0;
    /// How many values were tried of the sizes up to `complete_size`.
    word complete_values = 0;
    /// Whether the codec has no others.
    bool is_whole = false;
    /// Values that the codec could not make, and its reason for the first.
    word unmade = 0;
    std::string unmade_reason;
    /// How many enumerators each derived enum has, in words.
    std::string enums;
};

/// The members of a `check_result` that do not depend on its type.
struct check_counts {
    /// The values for which the property gave an answer, the counterexample among them.
    std::uint64_t values_checked = 0;
    /// Those for which it returned an empty optional.
    std::uint64_t values_skipped = 0;
    /// The largest size up to which every value was tried, and none failed.
    std::optional<std::size_t> complete_size;
    /// The message of the exception, if the property failed by throwing one.
    std::optional<std::string> exception_message;
};

struct outcome {
    check_counts counts;
    coverage covered;
};

} // namespace hfset::detail
