#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/io/detail/tables/reader.hpp>
#include <hfset/io/read_options.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Which columns of a table hold vertices, by what its header calls them.

namespace hfset::detail {

/// What a table is read as. A system is a digraph whose edges may have labels.
enum class table_kind { digraph, system, hypergraph };

enum class column_role { unknown, source, target, direction, other };

/// In lower case, with only letters and digits, and without an ending such as "Node Id".
template <on_use = void>
inline std::string heading_stem(const table_field& heading) {
    std::string stem = lower_case(heading.text());
    std::erase_if(stem, [](char c) {
        return c == '_' || (static_cast<unsigned char>(c) < 0x80 && !is_name_character(c));
    });
    for (const std::string_view ending : {"id", "name", "node", "vertex", "state"}) {
        stem.resize(stem.size() -
                    (stem.size() > ending.size() && stem.ends_with(ending) ? ending.size() : 0));
    }
    return stem;
}

template <on_use = void>
inline column_role role_of(const table_field& heading) {
    const std::string stem = heading_stem(heading);
    if (is_among(stem, {"source", "src", "from", "origin", "sender"})) {
        return column_role::source;
    }
    if (is_among(stem, {"target", "tgt", "trg", "dst", "dest", "destination", "to", "receiver"})) {
        return column_role::target;
    }
    return stem == "type" ? column_role::direction
           : is_among(stem,
                      {"unnamed0", "index", "weight", "weights", "wt", "cost", "length", "distance",
                       "capacity", "count", "score", "label", "time", "timestamp", "date"})
               ? column_role::other
               : column_role::unknown;
}

/// The first column with this role, or the header's size.
template <on_use = void>
inline std::size_t column_with(const table_row& header, column_role role) {
    return static_cast<std::size_t>(
        std::find_if(header.begin(), header.end(),
                     [role](const table_field& f) { return role_of(f) == role; }) -
        header.begin());
}

/// Whether a heading is one of these nouns, as in `Nodes`, `node_index` or `node2`.
template <on_use = void>
inline bool is_headed(const table_field& heading, std::initializer_list<std::string_view> nouns) {
    std::string stem = heading_stem(heading);
    stem.resize(stem.find_last_not_of("0123456789") + 1);
    return any_of(nouns, [&](std::string_view noun) {
        return stem.starts_with(noun) && is_among(std::string_view(stem).substr(noun.size()),
                                                  {"", "s", "ids", "idx", "index", "key", "label",
                                                   "no", "nr", "num", "number", "uid"});
    });
}

template <on_use = void>
inline bool names_edges(const table_field& heading) {
    return is_headed(heading, {"edge", "hyperedge", "hedge", "he", "net"});
}

template <on_use = void>
inline bool names_vertices(const table_field& heading) {
    return is_headed(heading, {"node", "vertex", "vertices", "member", "pin"});
}

template <on_use = void>
inline bool names_labels(const table_field& heading) {
    return is_among(heading_stem(heading), {"label", "labels", "action", "actions"});
}

template <std::predicate<const table_field&> Test>
std::vector<std::size_t> columns_where(const table_row& header, Test test) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (test(header[i])) {
            columns.push_back(i);
        }
    }
    return columns;
}

/// Whether it heads rows that each name an edge and a vertex.
template <on_use = void>
inline bool is_incidence_header(const table_row& row) {
    return any_of(row, names_edges<>) && any_of(row, names_vertices<>);
}

/// The column that an option names, by its heading or by its place.
inline std::optional<std::size_t> named_column(const table_row& header, std::string_view name) {
    for (const bool is_exact : {true, false}) {
        for (std::size_t i = 0; i < header.size(); ++i) {
            if (!all_of(name, is_digit) &&
                (is_exact ? header[i].name() == name
                          : lower_case(header[i].name()) == lower_case(name))) {
                return i;
            }
        }
    }
    const word place = all_of(name, is_digit) ? small_value({name}) : 0;
    return place > 0 && place < addressable_bytes ? std::optional(to_size(place - 1))
                                                  : std::nullopt;
}

/// Whether a row of words shows by itself that it is a header.
template <on_use = void>
inline bool is_known_header(const table_row& row, const read_options& options, table_kind kind) {
    const auto is_heading = [&](const std::string& name) {
        return !all_of(name, is_digit) && named_column(row, name);
    };
    return any_of(options.columns, is_heading) || row.front().length == 0 ||
           max_of(column_with(row, column_role::source), column_with(row, column_role::target)) <
               row.size() ||
           (kind == table_kind::hypergraph && is_incidence_header(row)) ||
           (kind == table_kind::system && row.size() > 2 && any_of(row, names_labels<>));
}

/// The columns that a header shows to hold no vertices are left out. So is `key`, and a first
/// column without a heading, which is an index as pandas and R write it.
template <on_use = void>
inline std::vector<std::size_t> vertex_columns(const table_row& header,
                                               std::optional<std::size_t> key) {
    std::vector<std::size_t> columns;
    for (std::size_t i = header.front().length == 0 ? 1 : 0; i < header.size(); ++i) {
        if (i != key && role_of(header[i]) != column_role::other &&
            role_of(header[i]) != column_role::direction) {
            columns.push_back(i);
        }
    }
    return columns;
}

/// The source's and the target's, or none if the header does not tell.
template <on_use = void>
inline std::vector<std::size_t> edge_columns(const table_row& header,
                                             std::optional<std::size_t> key) {
    const std::size_t source = column_with(header, column_role::source);
    const std::size_t target = column_with(header, column_role::target);
    if (max_of(source, target) < header.size()) {
        return {source, target};
    }
    std::vector<std::size_t> columns =
        header.size() == 2 ? std::vector<std::size_t>{0, 1} : vertex_columns(header, key);
    if (columns.size() == 2 && (columns[0] == target || columns[1] == source)) {
        std::swap(columns[0], columns[1]);
    }
    columns.resize(columns.size() == 2 ? 2 : 0);
    return columns;
}

} // namespace hfset::detail
