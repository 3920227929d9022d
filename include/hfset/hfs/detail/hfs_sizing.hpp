#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>
#include <hfset/container/detail/small_vector.hpp>
#include <hfset/hfs/ackermann.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace hfset::detail {

/// A node of size 1, which is an urelement or else a set of nodes.
template <natural N>
struct hfs_sizing {
    template <codec C>
    static rule_id describe(const C& c, grammar& rules) {
        const rule_id self = rules.add(rule_kind::shifted, no_rule, 1);
        rules.define(self, rules.sum({rules.leaf(rule_kind::choice, c.urelement_limit()),
                                      rules.container(rule_kind::set, self)}));
        return self;
    }

    template <codec C>
    static hfs<N> read(const C& /*c*/, recipe_reader& in) {
        struct open_set {
            std::size_t first;
            std::size_t size;
        };
        small_vector<open_set, 32> open;
        std::vector<owned_handle> made;
        do {
            if (in.index() == 0) {
                made.push_back(make_urelement(in.number_words()));
            } else {
                open.push_back({made.size(), to_size(in.index())});
                spend_elements(open.back().size);
            }
            for (; !open.empty() && made.size() == open.back().first + open.back().size;
                 open.pop_back()) {
                owned_handle set = gather_set(std::span(made).last(open.back().size));
                made.resize(open.back().first);
                made.push_back(std::move(set));
            }
        } while (!open.empty());
        return wrap<N>(std::move(made.back()));
    }

    /// It walks the unfolded tree, but only as far as the limit on sizes.
    template <codec C>
    static void write(const C& c, const hfs<N>& h, recipe_writer& out) {
        small_vector<element_cursor, 32> open;
        for (handle next = handle_of(h);; open.back().advance()) {
            out.grow(1);
            out.index(next.is_urelement() ? 0 : 1);
            if (next.is_urelement()) {
                require_urelement_below(next, c.urelement_limit());
                out.choice(urelement_value<N>(next));
            } else {
                out.index(next.size());
                open.push_back(element_cursor::first(next));
            }
            while (!open.empty() && open.back().at_end()) {
                open.pop_back();
            }
            if (open.empty()) {
                return;
            }
            next = open.back().get();
        }
    }
};

} // namespace hfset::detail
