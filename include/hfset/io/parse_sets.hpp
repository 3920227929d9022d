#pragma once

#include <hfset/graph/hyperset.hpp>
#include <hfset/io/detail/sets/builders.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstdint>
#include <string_view>

namespace hfset {

/// Reads what `to_string` or `to_shared_string` writes, with elements in any order, and the sets
/// that Python, SymPy and LaTeX print. O(m log m) for m elements in the text.
template <natural N>
[[nodiscard]] hfs<N> parse_hfs(std::string_view text) {
    detail::scanner in(detail::checked_text(text));
    in.skip();
    if (!detail::starts_equations(in)) {
        return detail::hfs_builder<N>(in).result();
    }
    const detail::equation_graph<> system(in);
    return detail::solve_well_founded<N>(in, system, detail::system_labels<N>(system).labels);
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] hfs<> parse_hfs(detail::converted_to<std::string_view> text) {
    return parse_hfs<detail::short_number<Use>>(text.value);
}

/// Reads equations such as `x = {x, 1}`, whose first name is the root, or braces alone.
[[nodiscard]] inline hyperset parse_hyperset(std::string_view text);

namespace detail {

template <on_use = void>
inline hyperset read_hyperset(std::string_view text) {
    scanner in(checked_text(text));
    const equation_graph<> system(in);
    const system_labels<big_natural> urelements(system);
    return hyperset_access::wrap(intern_rooted(system.lists, system.root, urelements.labels));
}

} // namespace detail

template <detail::on_use = void>
struct detail_parse_sets {
    friend hyperset parse_hyperset(std::string_view text) { return detail::read_hyperset(text); }
};
HFSET_DETAIL_DEFINE_FRIENDS(detail_parse_sets);

} // namespace hfset
