#pragma once

#include <hfset/codec/subsets.hpp>
#include <hfset/hfs/detail/algebra/any_set.hpp>
#include <hfset/hfs/hfs.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <ranges>
#include <utility>

namespace hfset {

/// The subsets of a set, ascending. The view and its iterators keep the set alive.
template <natural N>
class powerset_view : public std::ranges::view_interface<powerset_view<N>> {
public:
    class iterator {
    public:
        using value_type = hfs<N>;
        using difference_type = std::ptrdiff_t;
        using iterator_concept = std::forward_iterator_tag;

        iterator() = default;
        explicit iterator(const hfs<N>& set)
            : set_(set), next_(list_subsets(detail::element_list(detail::handle_of(set))).begin()) {
        }

        hfs<N> operator*() const { return detail::wrap<N>(detail::make_set(*next_)); }

        iterator& operator++() {
            ++next_;
            return *this;
        }

        iterator operator++(int) { return std::exchange(*this, std::ranges::next(*this)); }
        bool operator==(const iterator&) const = default;
        bool operator==(std::default_sentinel_t end) const { return next_ == end; }

    private:
        hfs<N> set_;
        subsets_view<detail::handle>::iterator next_;
    };

    explicit powerset_view(hfs<N> set) : set_(std::move(set)) {
        detail::require_set(detail::handle_of(set_));
    }

    [[nodiscard]] iterator begin() const { return iterator(set_); }
    [[nodiscard]] std::default_sentinel_t end() const { return {}; }

private:
    hfs<N> set_;
};

/// `powerset(set)` as a lazy view, for a set of any size.
template <natural N>
[[nodiscard]] powerset_view<N> subsets(const hfs<N>& set) {
    return powerset_view<N>(set);
}

/// The set of all subsets. Of k elements it makes 2^k sets with k * 2^(k - 1) elements.
template <natural N>
[[nodiscard]] hfs<N> powerset(const hfs<N>& set) {
    return detail::all_subsets(set);
}

/// V(k), the pure sets of rank below k. V(5) has 65,536 elements, and V(6) is a limit_error.
template <natural N, natural_like K>
[[nodiscard]] hfs<N> cumulative_level(const K& k) {
    hfs<N> level;
    for (detail::word left = detail::saturated(k); left > 0; --left) {
        level = powerset(level);
    }
    return level;
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] hfs<> cumulative_level(detail::list_item k) {
    return cumulative_level<detail::short_number<Use>>(k.value);
}

} // namespace hfset
