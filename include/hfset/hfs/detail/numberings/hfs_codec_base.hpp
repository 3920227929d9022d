#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/container/detail/vectors.hpp>
#include <hfset/hfs/ackermann.hpp>

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace hfset::detail {

/// What the numberings of `hfs<N>` share: the urelement limit, and the shape. A value is a node of
/// size 1, which is an urelement or else a set of nodes.
template <class Self, natural N>
class hfs_codec_base : public codec_types<N, hfs<N>, sized_by::shape, Self> {
public:
    hfs_codec_base() = default;
    HFSET_DETAIL_NEVER_MOVED(hfs_codec_base);

    [[nodiscard]] const N& urelement_limit() const noexcept { return ulimit_; }

    rule_id describe_shape(grammar& rules) const {
        const rule_id self = rules.add({.kind = rule_kind::shifted, .shift = 1});
        rules.define(self, rules.sum({rules.choice(natural_cast<big_natural>(ulimit_)),
                                      rules.container(rule_kind::set, self)}));
        return self;
    }

    static hfs<N> read_recipe(recipe_reader& in) {
        struct open_set {
            std::size_t first;
            std::size_t size;
        };
        small_vector<open_set, 32> open;
        std::vector<owned_handle> made;
        do {
            if (in.alternative() == 0) {
                made.push_back(make_urelement(in.number_words()));
            } else {
                open.push_back({made.size(), to_size(in.length())});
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
    void write_recipe(const hfs<N>& h, recipe_writer& out) const {
        small_vector<element_cursor, 32> open;
        for (handle next = handle_of(h);; open.back().advance()) {
            out.grow(1);
            out.alternative(next.is_urelement() ? 0 : 1);
            if (next.is_urelement()) {
                require_urelement_below(next, ulimit_);
                out.choice(urelement_value<N>(next));
            } else {
                out.length(next.size());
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

protected:
    explicit hfs_codec_base(N ulimit) : ulimit_(std::move(ulimit)) {}

    N ulimit_ = from_word<N>(0);
};

} // namespace hfset::detail
