#pragma once

#include <hfset/io/detail/text/scanner.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

// `#` and `%` start comments, but spreadsheets also write them in a name without quotes.

namespace hfset::detail {

/// Where those signs may be text. As it is made, they are so only inside a word.
struct text_places {
    /// Whether each column holds names or labels.
    std::vector<bool> columns = {};
    /// Whether the columns after those do, but for one that follows a number.
    bool has_more_columns = false;
    /// A line that starts with a sign is a row only if it has so many fields, and lies below the
    /// start of the table.
    std::size_t fewest_fields = highest<std::size_t>;
    std::size_t most_fields = highest<std::size_t>;
    std::size_t table_start = 0;
};

/// The lines whose sign could have been read the other way too.
template <on_use = void>
struct doubtful_lines {
    void add(const scanner& sign) {
        if (count++ == 0) {
            first = sign;
        }
    }

    /// `taken_as` ends the sentence.
    void note(std::vector<std::string>& notes, const std::string& taken_as) const {
        if (first) {
            notes.push_back(
                "took the '" + std::string(1, first->peek()) + "' in line " +
                std::to_string(first->line()) +
                (count > 1 ? ", and the like in " + std::to_string(count - 1) + " more," : "") +
                " for " + taken_as);
        }
    }

    word count = 0;
    std::optional<scanner> first;
};

} // namespace hfset::detail
