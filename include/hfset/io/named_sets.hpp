#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/io/detail/sets/word_atoms.hpp>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// Sets whose atoms are words as well as numbers: `{"alice", {"bob"}, 0}`. So that neither is taken
// for the other, the urelement 2n stands for the number n here, and 2i + 1 for the word `names[i]`.

namespace hfset {

/// Reads an `hfs<N>` or a `hyperset`, and adds its new words to `names`.
template <detail::either_set Set>
[[nodiscard]] Set parse_with_names(std::string_view text, name_table& names) {
    detail::scanner in(detail::checked_text(text));
    const detail::equation_graph<> system(in, true);
    const std::vector<detail::owned_handle> owners = detail::word_labels(system, names);
    const std::vector<detail::handle> labels(owners.begin(), owners.end());
    if constexpr (detail::is_hfs<Set>) {
        using N = typename Set::natural_type;
        std::for_each(labels.begin(), labels.end(), detail::require_urelement_fits<N>);
        return detail::solve_well_founded<N>(in, system, labels);
    } else {
        return detail::hyperset_access::wrap(
            detail::intern_rooted(system.lists, system.root, labels));
    }
}

/// The urelement that stands for a word, which is added to `names` if it is new.
template <detail::either_set Set>
[[nodiscard]] Set word_atom(std::string_view text, name_table& names) {
    return Set::urelement(2 * std::uint64_t{names.insert(text)} + 1);
}

/// `to_string(h)` with words in quotes. Throws domain_error for one that is not in `names`.
template <natural N>
[[nodiscard]] std::string to_string(const hfs<N>& h, const name_table& names) {
    const detail::part_graph graph = detail::parts_of(detail::handle_of(h));
    return detail::brace_text(
        graph.elements, graph.root(), detail::map_to_vector(graph.parts, [&](detail::handle part) {
            return part.is_urelement() ? detail::atom_text(part, names) : std::string();
        }));
}

template <detail::on_use = void>
[[nodiscard]] std::string to_string(const hyperset& h, const name_table& names) {
    const detail::printed_graph parts(
        h, [&](detail::handle atom) { return detail::atom_text(atom, names); });
    return detail::equation_text(parts.lists, parts.root, parts.atoms);
}

} // namespace hfset
