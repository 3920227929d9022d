#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/symmetry/detail/codecs/graph_family.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace hfset::detail {

/// A family whose graphs are sized by the bit lengths of their codes. A grammar's rule for a number
/// would need the count of all graphs, while this asks only for those up to the size at hand.
template <std::size_t Bits>
class sized_family final : public custom_order {
public:
    sized_family(word least, word most, graph_filter filter)
        : graphs(least, most, std::move(filter)), has_one_table(least >= most) {}

    [[nodiscard]] big_natural count(word size) const override {
        const word end = graphs.count_up_to(saturating_exp2(size));
        return big_number(end - min_of(end, first_of(size)));
    }

    void unrank(word size, word rank, recipe_writer& out) const override {
        out.choice(first_of(size) + rank);
    }
    void unrank(word size, big_natural rank, recipe_writer& out) const override {
        unrank(size, saturated(rank), out);
    }

    big_natural rank(recipe_reader& in, word& size) const override {
        const word code = in.short_number();
        size = width_of(code);
        return big_number(code - first_of(size));
    }

    /// A number past the end wraps around, but one of all ones becomes the last code, which is a
    /// boundary value. There is no value if the tables that this takes pass the limit.
    word mend(recipe_reader in, recipe_writer& out) const override {
        const word given = saturated(in.number<big_natural>());
        word codes = 0;
        try {
            codes = graphs.count_up_to(saturating_add(given, 1));
        } catch (const limit_error&) {
            return huge;
        }
        if (codes == 0) {
            return huge;
        }
        out.number(given == low_mask(width_of(given)) ? codes - 1 : given % codes);
        return 0;
    }

    mutable graph_family<Bits> graphs;
    bool has_one_table;

private:
    static word first_of(word size) noexcept { return size == 0 ? 0 : saturating_exp2(size - 1); }
};

template <natural N, std::size_t Bits>
class unlabelled_codec
    : public countable_codec<unlabelled_codec<N, Bits>, N, graph, sized_by::shape> {
public:
    using walking_codec = unlabelled_codec;

    unlabelled_codec(word least, word most, graph_filter filter)
        : family_(std::make_shared<const sized_family<Bits>>(least, most, std::move(filter))) {}

    /// Makes only the tables that it takes to pass so many bits.
    [[nodiscard]] tally<work_t<N>> tally_within(word bits) const {
        const word count = family_->graphs.count_up_to(saturating_exp2(bits));
        return width_of(count) <= bits ? tally_of<work_t<N>>(count) : std::nullopt;
    }

    [[nodiscard]] graph decode(exact_argument<N> n) const { return graph_at(saturated(*n)); }

    [[nodiscard]] N encode(const sorted_graph& g) const {
        return natural_cast<N>(family_->graphs.index_of(g));
    }

    template <class Visit>
    void walk_from(word first, Visit visit) const {
        family_->graphs.walk_from(first, visit);
    }

    rule_id describe_shape(grammar& rules) const {
        if (family_->has_one_table) {
            return code_shape<unlabelled_codec>{*this}.describe_shape(rules);
        }
        return rules.custom(*family_, [&] {
            return rules.add({.kind = rule_kind::any_number, .scale = {.bits = 32}});
        });
    }
    graph read_recipe(recipe_reader& in) const { return graph_at(in.short_number()); }
    void write_recipe(const sorted_graph& g, recipe_writer& out) const {
        out.number(family_->graphs.index_of(g));
    }

private:
    [[nodiscard]] graph graph_at(word index) const {
        graph g = family_->graphs.at(index);
        spend_elements(g.size() + g.edge_count());
        return g;
    }

    std::shared_ptr<const sized_family<Bits>> family_;
};

} // namespace hfset::detail
