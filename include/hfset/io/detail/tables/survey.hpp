#pragma once

#include <hfset/io/detail/tables/vertices.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>

// What a table's rows show before its layout is known.

namespace hfset::detail {

/// A row of words, which may be a title or a header.
template <on_use = void>
inline bool is_wordy(const table_row& row) {
    return row[0].text() != "{}" && !any_of(row, looks_numeric<>);
}

template <on_use = void>
inline bool is_all_numbers(const table_row& row) {
    return std::all_of(row.begin(), row.end(), [](const table_field& f) {
        return f.length == 0 || f.text() == "{}" || looks_numeric(f);
    });
}

/// What one pass over a table shows, with every separator taken as one.
template <on_use = void>
struct table_survey {
    table_survey(std::string_view text, bool joins_brackets, const text_places& places = {}) {
        std::array<word, table_reader<>::delimiters.size()> rows_with{};
        word rows = 0;
        for (table_reader<> in(scanner(text), '\0', joins_brackets, places); in.has_row();
             in.next_row()) {
            if (!has_numbers && !is_wordy(in.fields())) {
                has_numbers = true;
                starts_with_numbers = is_all_numbers(in.fields());
                // Titles say nothing about the rows of numbers below them.
                rows_with = starts_with_numbers ? decltype(rows_with){} : rows_with;
                rows = starts_with_numbers ? 0 : rows;
            }
            wordy_rows += has_numbers ? 0 : 1;
            widest = has_numbers ? max_of(widest, in.fields().size()) : 0;
            is_numeric = is_numeric && (!has_numbers || is_all_numbers(in.fields()));
            ++rows;
            for (std::size_t i = 0; i < rows_with.size(); ++i) {
                rows_with[i] += in.has(table_reader<>::delimiters[i]) ? 1U : 0U;
            }
        }
        is_numeric = is_numeric && has_numbers;
        const auto most = std::max_element(rows_with.begin(), rows_with.end());
        delimiter =
            *most > 0 && 3 * *most >= rows
                ? table_reader<>::delimiters[static_cast<std::size_t>(most - rows_with.begin())]
                : '\0';
    }

    /// Before the first row with a number.
    word wordy_rows = 0;
    /// Of the rows from there on.
    std::size_t widest = 0;
    bool has_numbers = false;
    bool starts_with_numbers = false;
    /// Whether those hold numbers alone.
    bool is_numeric = true;
    char delimiter = '\0';
};

/// Whether a field of the first row stands anywhere else, as a vertex would and a heading not.
template <on_use = void>
inline bool first_row_recurs(table_reader<> at) {
    basic_index_map<std::string_view> words;
    for (bool is_first = true; at.has_row(); at.next_row(), is_first = false) {
        for (const table_field& f : at.fields()) {
            if (is_first ? !words.insert(f.text()).second : words.find(f.text()) != no_vertex) {
                return true;
            }
        }
    }
    return false;
}

/// KONECT's first line, such as `% sym posweighted`. Each row is then two vertices, and perhaps a
/// weight and a time.
template <on_use = void>
struct konect_header {
    explicit konect_header(std::string_view text) {
        line_reader in(text);
        if (!in.next_line() || !in.take_sign('%')) {
            return;
        }
        const std::string kind = lower_case(in.take_word());
        if (kind == "bip") {
            in.fail("KONECT numbers the two sides of a bipartite graph apart, which is not read");
        }
        is_undirected = kind == "sym";
        is_present = is_undirected || kind == "asym";
        if (is_present && lower_case(in.take_word()) == "dynamic") {
            in.fail("KONECT's dynamic networks, whose rows add and remove edges, are not read");
        }
        if (is_present && in.next_line() && in.take_sign('%') && !in.at_end() &&
            in.rest().find_first_not_of("0123456789 \t") == std::string_view::npos) {
            declared_rows = in.take_word();
        }
    }

    /// The digits that start its second line, if that holds counts.
    std::string_view declared_rows;
    bool is_present = false;
    bool is_undirected = false;
};

} // namespace hfset::detail
