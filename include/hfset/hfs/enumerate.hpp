#pragma once

#include <hfset/codec/enumerate.hpp>
#include <hfset/hfs/codecs.hpp>
#include <hfset/hfs/powerset.hpp>
#include <hfset/natural/detail/short_forms.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <ranges>
#include <utility>

namespace hfset {

/// The pure sets in the order of their codes, from `from` and before `to` if those are given.
template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] enumeration<hfs_codec<N>> all_hfs(const Bounds&... bounds) {
    return enumerate(hfs_codec<N>{}, bounds...);
}

/// The same on std::uint64_t.
template <detail::left_out Use = void>
[[nodiscard]] enumeration<hfs_codec<detail::short_number<Use>>>
all_hfs(detail::number_item<std::uint64_t> from = 0, detail::optional_end to = {}) {
    return detail::enumerate_short<hfs_codec<detail::short_number<Use>>>(from.value, to);
}

/// The pure sets without their codes: the subsets of each level that the level does not hold.
template <natural N>
class hfs_generator_view : public std::ranges::view_interface<hfs_generator_view<N>> {
public:
    class iterator {
    public:
        using value_type = hfs<N>;
        using difference_type = std::ptrdiff_t;
        using iterator_concept = std::forward_iterator_tag;

        hfs<N> operator*() const { return *next_; }

        iterator& operator++() {
            if (++next_ == std::default_sentinel) {
                level_ = powerset(level_);
                next_ = subsets(level_).begin();
                while (level_.contains(*next_)) {
                    ++next_;
                }
            }
            return *this;
        }

        iterator operator++(int) { return std::exchange(*this, std::ranges::next(*this)); }
        bool operator==(const iterator&) const = default;

    private:
        hfs<N> level_;
        std::ranges::iterator_t<powerset_view<N>> next_ = subsets(level_).begin();
    };

    [[nodiscard]] iterator begin() const { return {}; }
    [[nodiscard]] std::unreachable_sentinel_t end() const { return {}; }
};

/// The paper's direct generator. It gives the same sequence as `all_hfs<N>()`, and never ends.
template <natural N = std::uint64_t>
[[nodiscard]] hfs_generator_view<N> hfs_generator() {
    return {};
}

} // namespace hfset
