#pragma once

#include <hfset/container/detail/ranges.hpp>
#include <hfset/hfs/hfs.hpp>

#include <cstddef>
#include <ranges>
#include <utility>
#include <vector>

namespace hfset {

/// The elements of a set, as a view that keeps the set alive.
template <natural N>
class hfs_elements_view : public std::ranges::view_interface<hfs_elements_view<N>> {
public:
    explicit hfs_elements_view(hfs<N> set) noexcept : set_(std::move(set)) {}

    [[nodiscard]] typename hfs<N>::iterator begin() const noexcept { return set_.begin(); }
    [[nodiscard]] typename hfs<N>::iterator end() const noexcept { return set_.end(); }
    [[nodiscard]] std::size_t size() const noexcept { return set_.size(); }

private:
    hfs<N> set_;
};

/// The elements, each in O(1). The same call serves a `hyperset`.
template <natural N>
[[nodiscard]] hfs_elements_view<N> elements(const hfs<N>& h) noexcept {
    return hfs_elements_view<N>(h);
}

/// Each distinct part once: h, its elements, theirs and so on. A set comes after its elements, so
/// h is last. Linear in the parts and their elements.
template <natural N>
[[nodiscard]] std::vector<hfs<N>> parts(const hfs<N>& h) {
    return detail::map_to_vector(detail::parts_of(detail::handle_of(h)).parts,
                                 [](detail::handle part) { return detail::wrap<N>(part); });
}

} // namespace hfset
