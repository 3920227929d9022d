#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/io/detail/tables/layout.hpp>

#include <concepts>
#include <optional>
#include <string_view>
#include <type_traits>
#include <vector>

// An error suggests an option only if the table can then be read, and is not known to be misread.

namespace hfset::detail {

/// The hint `columns`, unless the rows look like something other than edges: lists of successors,
/// a matrix of 0 and 1, or edges below a row of counts.
template <on_use = void>
inline std::vector<error_hint> hint_at_columns(const table_layout<>& layout) {
    const auto is_whole = [](const table_field& f) { return all_of(f.text(), is_digit); };
    const auto is_bit = [](const table_field& f) { return f.text() == "0" || f.text() == "1"; };
    const table_row first = layout.rows().fields();
    word rows = 0;
    word greatest = 0;
    bool is_even = true;
    bool has_bits_only = true;
    bool ends_in_no_vertex = true;
    for (table_reader<> in = layout.rows(); in.has_row(); in.next_row(), ++rows) {
        const table_row& row = in.fields();
        if (row.size() < 2) {
            return {};
        }
        greatest = max_of(greatest, small_value({row[0].text()}), small_value({row[1].text()}));
        is_even = is_even && row.size() == first.size();
        has_bits_only = has_bits_only && all_of(row, is_bit);
        ends_in_no_vertex = ends_in_no_vertex && is_whole(row[0]) && is_whole(row[1]) &&
                            (row.size() == 2 || !is_whole(row[2]));
    }
    const bool starts_with_counts =
        first.size() == 3 && rows > 1 && small_value({first[2].text()}) == rows - 1 &&
        small_value({first[0].text()}) == greatest && first[0].text() == first[1].text();
    const bool is_matrix = has_bits_only && rows == first.size();
    if ((is_even || ends_in_no_vertex) && !starts_with_counts && !is_matrix) {
        return {error_hint::columns};
    }
    return {};
}

/// Reads a table, and tries the hints of an error before it passes them on. Each option is set at
/// most once, so that takes a few more passes.
template <std::invocable<const read_options&> Read>
class hint_checker {
public:
    hint_checker(std::string_view text, Read read) : text_(text), read_(read) {}

    std::invoke_result_t<Read, const read_options&> operator()(const read_options& options) const {
        try {
            return read_(options);
        } catch (const parse_error& error) {
            throw parse_error(error.line(), error.column(), error.cause(),
                              sound_hints(error, options));
        }
    }

private:
    [[nodiscard]] std::vector<error_hint> sound_hints(const parse_error& error,
                                                      const read_options& options) const {
        const auto with_header = [&](bool has_header) {
            read_options changed = options;
            changed.header = has_header;
            return !options.header && leads_on(changed);
        };
        read_options titled = options;
        titled.header = true;
        read_options with_names = options;
        with_names.names = true;
        const bool has_title =
            error.suggests(error_hint::title) && !options.header && !error_with(titled);
        std::vector<error_hint> hints;
        const auto keep = [&](error_hint hint, auto is_sound) {
            if (error.suggests(hint) && is_sound()) {
                hints.push_back(hint);
            }
        };
        keep(error_hint::names, [&] {
            return !options.names && !has_two_parts() && !(has_title && is_title_above_numbers()) &&
                   leads_on(with_names);
        });
        keep(error_hint::title, [&] { return has_title; });
        keep(error_hint::header, [&] { return with_header(true) || with_header(false); });
        keep(error_hint::columns, [] { return true; });
        return hints;
    }

    [[nodiscard]] std::optional<parse_error> error_with(const read_options& options) const {
        try {
            static_cast<void>(read_(options));
            return std::nullopt;
        } catch (const parse_error& error) {
            return error;
        }
    }

    /// To a result, or to another question that an option answers.
    [[nodiscard]] bool leads_on(const read_options& options) const {
        const std::optional<parse_error> error = error_with(options);
        return !error || !sound_hints(*error, options).empty();
    }

    /// As in the Trivial Graph Format, where a lone `#` stands between the vertices and the edges.
    [[nodiscard]] bool has_two_parts() const {
        bool has_rows = false;
        for (line_reader in(text_); in.next_line();
             has_rows = has_rows || !in.rest().starts_with('#')) {
            if (has_rows && in.rest() == "#") {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] bool is_title_above_numbers() const {
        table_reader<> at(scanner(text_), '\0');
        const bool recurs = first_row_recurs(at);
        do {
            at.next_row();
        } while (at.has_row() && !any_of(at.fields(), looks_like_name<>));
        return !recurs && !at.has_row();
    }

    std::string_view text_;
    Read read_;
};

} // namespace hfset::detail
