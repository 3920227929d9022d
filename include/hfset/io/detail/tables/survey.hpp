#pragma once

#include <hfset/container/detail/index_map.hpp>
#include <hfset/io/detail/tables/reader.hpp>
#include <hfset/io/detail/text/numeral.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// What a table's rows show before its layout is known.

namespace hfset::detail {

/// One pass over a table, with blanks and all delimiters as separators. Rows of words above the
/// first row of numbers are not counted, since they may be titles.
template <on_use = void>
struct table_survey {
    table_survey(std::string_view text, bool groups_tuples) {
        std::array<word, table_delimiters.size()> rows_with{};
        word rows = 0;
        bool is_above_numbers = true;
        for (table_reader<> in(scanner(text), {.groups_tuples = groups_tuples}); in.has_row();
             in.next_row()) {
            if (is_above_numbers && !is_wordy(in.fields())) {
                is_above_numbers = false;
                is_numeric = is_all_numbers(in.fields());
                rows_with = is_numeric ? decltype(rows_with){} : rows_with;
                rows = is_numeric ? 0 : rows;
            }
            is_numeric = is_numeric && is_all_numbers(in.fields());
            ++rows;
            for (std::size_t i = 0; i < rows_with.size(); ++i) {
                rows_with[i] += in.has(table_delimiters[i]) ? 1U : 0U;
            }
        }
        const auto most = std::max_element(rows_with.begin(), rows_with.end());
        if (*most > 0 && 3 * *most >= rows) {
            delimiter = table_delimiters[static_cast<std::size_t>(most - rows_with.begin())];
        }
    }

    /// Whether the rows hold numbers alone.
    bool is_numeric = false;
    /// The commonest delimiter, if a third of the rows have it.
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

    void add_notes(std::vector<std::string>& notes, word rows, bool has_weights) const {
        if (is_present && has_weights) {
            notes.emplace_back("left out KONECT's weights and times");
        }
        if (!declared_rows.empty() && small_value({declared_rows}) != rows) {
            notes.push_back("KONECT's header counts " + std::string(declared_rows.substr(0, 30)) +
                            " rows, and the file has " + std::to_string(rows));
        }
    }

    /// The digits that start its second line, if that holds counts.
    std::string_view declared_rows;
    bool is_present = false;
    bool is_undirected = false;
};

} // namespace hfset::detail
