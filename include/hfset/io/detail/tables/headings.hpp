#pragma once

#include <hfset/io/detail/tables/field.hpp>
#include <hfset/io/detail/text/numeral.hpp>

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the headings of a table say about its columns.

namespace hfset::detail {

/// What a table is read as. A system is a digraph whose edges may have labels.
enum class table_kind { digraph, system, hypergraph };

/// `attribute` is any column that is known to hold no vertices, such as one of weights.
enum class column_role { unknown, source, target, hyperedge, member, attribute };

/// A heading in lower case, without spaces and punctuation, and without an ending such as "Id".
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

/// Whether a stem is one of these nouns, as in `Nodes`, `node_index` or `node2`.
template <on_use = void>
inline bool is_form_of(std::string_view stem, std::initializer_list<std::string_view> nouns) {
    stem = stem.substr(0, stem.find_last_not_of("0123456789") + 1);
    return any_of(nouns, [&](std::string_view noun) {
        return stem.starts_with(noun) &&
               is_among(stem.substr(noun.size()), {"", "s", "ids", "idx", "index", "key", "label",
                                                   "no", "nr", "num", "number", "uid"});
    });
}

template <on_use = void>
inline column_role role_of(const table_field& heading) {
    const std::string stem = heading_stem(heading);
    if (is_among(stem, {"source", "src", "from", "origin", "sender"})) {
        return column_role::source;
    }
    if (is_among(stem, {"target", "tgt", "trg", "dst", "dest", "destination", "to", "receiver",
                        "next"})) {
        return column_role::target;
    }
    if (is_among(stem,
                 {"unnamed0", "index", "weight", "weights", "wt", "cost", "length", "distance",
                  "capacity", "count", "score", "label", "time", "timestamp", "date", "type"})) {
        return column_role::attribute;
    }
    if (is_form_of(stem, {"edge", "hyperedge", "hedge", "he", "net"})) {
        return column_role::hyperedge;
    }
    return is_form_of(stem, {"node", "vertex", "vertices", "member", "pin"}) ? column_role::member
                                                                             : column_role::unknown;
}

template <on_use = void>
inline std::vector<std::size_t> columns_with(const table_row& header, column_role role) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (role_of(header[i]) == role) {
            columns.push_back(i);
        }
    }
    return columns;
}

template <on_use = void>
inline bool has_columns(const table_row& header, column_role first, column_role second) {
    return !columns_with(header, first).empty() && !columns_with(header, second).empty();
}

/// The first column whose heading has one of these stems.
template <on_use = void>
inline std::optional<std::size_t> column_headed(const table_row& header,
                                                std::initializer_list<std::string_view> stems) {
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (is_among(heading_stem(header[i]), stems)) {
            return i;
        }
    }
    return std::nullopt;
}

template <on_use = void>
inline std::optional<std::size_t> label_column(const table_row& header) {
    return header.size() > 2 ? column_headed(header, {"label", "labels", "action", "actions"})
                             : std::nullopt;
}

/// Whether an entry of the option `columns` is a place, and not a heading.
inline bool is_place(std::string_view name) { return all_of(name, is_digit); }

/// The column that an entry of the option `columns` names. An exact heading is preferred to one in
/// another letter case.
inline std::optional<std::size_t> named_column(const table_row& header, std::string_view name) {
    if (is_place(name)) {
        const word place = small_value({name});
        return place > 0 && place < addressable_bytes ? std::optional(to_size(place - 1))
                                                      : std::nullopt;
    }
    for (const bool is_exact : {true, false}) {
        for (std::size_t i = 0; i < header.size(); ++i) {
            const std::string heading = header[i].unquoted();
            if (is_exact ? heading == name : lower_case(heading) == lower_case(name)) {
                return i;
            }
        }
    }
    return std::nullopt;
}

} // namespace hfset::detail
