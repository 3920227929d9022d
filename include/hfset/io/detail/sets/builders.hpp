#pragma once

#include <hfset/graph/hyperset.hpp>
#include <hfset/io/detail/sets/equations.hpp>
#include <hfset/natural/detail/big_natural.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace hfset::detail {

template <natural N>
owned_handle urelement_of(numeral number) {
    const N value = value_of<N>(number);
    return make_urelement(words_of(value));
}

/// Builds each set as its brace closes, so that a long text of braces needs no graph.
template <natural N>
class hfs_builder {
public:
    explicit hfs_builder(scanner& in) : in_(in) {
        read_term(in, *this);
        in.require_end();
    }

    void open() {
        require_room();
        starts_.push_back(pending_.size());
    }

    void close() {
        owned_handle set = gather_set(std::span(pending_).subspan(starts_.back()));
        pending_.resize(starts_.back());
        starts_.pop_back();
        pending_.push_back(std::move(set));
    }

    void urelement(numeral number, std::size_t /*position*/) {
        require_room();
        pending_.push_back(urelement_of<N>(number));
    }

    void quoted(const std::string& /*text*/, std::size_t position) const {
        throw_needs_names(in_, position);
    }

    void reference(name_use use) {
        if (use.name != sympy_empty_set) {
            throw_undefined(in_, use);
        }
        open();
        close();
    }

    [[nodiscard]] hfs<N> result() const { return wrap<N>(pending_.back()); }

private:
    void require_room() const { require_elements(pending_.size() + starts_.size()); }

    const scanner& in_;
    std::vector<owned_handle> pending_;
    std::vector<std::size_t> starts_;
};

/// The urelements of a system, as `rank_values` takes them.
template <natural N>
struct system_labels {
    explicit system_labels(const equation_graph<>& system)
        : labels(system.urelements.empty() ? 0 : system.lists.size(), handle::empty_set()) {
        for (const equation_graph<>::urelement_use& use : system.urelements) {
            labels[use.at] = owners.emplace_back(urelement_of<N>(use.number));
        }
    }

    std::vector<owned_handle> owners;
    std::vector<handle> labels;
};

template <natural N>
hfs<N> solve_well_founded(const scanner& in, const equation_graph<>& system,
                          std::span<const handle> labels) {
    const topological_order order = sort_topologically(system.lists, system.root);
    if (order.on_cycle != no_vertex) {
        const name_use use = system.name_around(order.on_cycle);
        in.fail_at(use.position, "the set " + quote_name(use.name) +
                                     " contains itself, which only a hyperset can");
    }
    return wrap<N>(make_greatest(rank_values(system.lists, order.below_root(), labels)));
}

} // namespace hfset::detail
