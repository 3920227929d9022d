#pragma once

#include <hfset/container/name_table.hpp>
#include <hfset/io/decimal.hpp>
#include <hfset/io/detail/sets/builders.hpp>

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Beside a name table, the urelement 2n is the number n, and 2i + 1 the word `names[i]`.

namespace hfset::detail {

template <class Set>
concept either_set = is_hfs<Set> || std::same_as<Set, hyperset>;

inline std::string in_quotes(std::string_view text) {
    std::string result = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (const std::size_t known = std::string_view("\n\r\t\\\"").find(c);
            known != std::string_view::npos) {
            result.append(1, '\\').append(1, "nrt\\\""[known]);
        } else if (byte < ' ' || byte == 0x7f) {
            result.append("\\x")
                .append(1, "0123456789abcdef"[byte / 16])
                .append(1, "0123456789abcdef"[byte % 16]);
        } else {
            result += c;
        }
    }
    return result + '"';
}

template <on_use = void>
inline std::string atom_text(handle urelement, const name_table& names) {
    const auto n = urelement_value<big_natural>(urelement);
    const big_natural half = shift_right(n, 1);
    return words_of(n)[0] % 2 == 0
               ? to_decimal(half)
               : in_quotes(names[to_size(min_of<word>(saturated(half), no_vertex))]);
}

/// The labels of a system with words. `names` gains them only once the whole text has been read.
template <on_use = void>
inline std::vector<owned_handle> word_labels(const equation_graph<>& system, name_table& names) {
    std::vector<owned_handle> labels(system.lists.size());
    for (const equation_graph<>::urelement_use& use : system.urelements) {
        const big_natural doubled = shift_left(value_of<big_natural>(use.number), 1);
        labels[use.at] = make_urelement(words_of(doubled));
    }
    for (const auto& [at, text] : system.words) {
        labels[at] = owned_handle(handle::urelement(2 * word{names.insert(text)} + 1));
    }
    return labels;
}

} // namespace hfset::detail
