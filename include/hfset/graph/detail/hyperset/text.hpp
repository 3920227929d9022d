#pragma once

#include <hfset/graph/detail/hyperset/state.hpp>
#include <hfset/hfs/detail/value/text.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

// Writing a hyperset as equations. These are templates because `hyperset` is not complete yet.

namespace hfset::detail {

/// The parts of a hyperset in the order of its text, with a text for each urelement.
struct printed_graph {
    template <std::same_as<hyperset> H, std::invocable<handle> TextOf>
    printed_graph(const H& h, TextOf text_of) {
        if (h.is_well_founded()) {
            ranking ranked = rank_parts(ref_of(h));
            lists = std::move(ranked.elements);
            root = lists.size() - 1;
            name_atoms(ranked.urelements, 0, text_of);
        } else {
            const canonical_form<>& form = form_of(h);
            lists = graph_access::lists(form.picture);
            name_atoms(form.urelements, lists.size() - form.urelements.size(), text_of);
        }
    }

    adjacency lists;
    vertex root = 0;
    /// Empty, or for each vertex a text that is empty unless it is an urelement.
    std::vector<std::string> atoms;

private:
    template <std::invocable<handle> TextOf>
    void name_atoms(std::span<const handle> urelements, std::size_t first, TextOf& text_of) {
        atoms.resize(urelements.empty() ? 0 : lists.size());
        std::transform(urelements.begin(), urelements.end(),
                       atoms.begin() + static_cast<std::ptrdiff_t>(atoms.empty() ? 0 : first),
                       text_of);
    }
};

template <on_use = void>
inline std::string urelement_digits(handle urelement) {
    std::string digits;
    append_decimal(digits, urelement_value<big_natural>(urelement));
    return digits;
}

template <std::same_as<hyperset> H>
struct set_printer<H> {
    static std::string text(const H& h) {
        const printed_graph parts(h, urelement_digits<void>);
        return equation_text(parts.lists, parts.root, parts.atoms);
    }
};

} // namespace hfset::detail
