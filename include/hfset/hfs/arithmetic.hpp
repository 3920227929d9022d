#pragma once

#include <hfset/hfs/ackermann.hpp>
#include <hfset/hfs/detail/algebra/sparse_binary.hpp>

#include <algorithm>
#include <initializer_list>
#include <ranges>
#include <span>
#include <vector>

// Arithmetic on the codes of pure sets, without the codes: a set is a sparse binary number whose
// exponents are its elements. A set with an urelement in it is a domain_error.

namespace hfset {

/// The set whose code is one greater. Linear in the size of h.
template <natural N>
[[nodiscard]] hfs<N> hsucc(const hfs<N>& h) {
    return detail::wrap<N>(detail::add_one(detail::pure_handle(h)));
}

/// The set whose code is one less. Linear in the result. The empty set is a domain_error.
template <natural N>
[[nodiscard]] hfs<N> hpred(const hfs<N>& h) {
    return detail::wrap<N>(detail::subtract_one(detail::pure_handle(h)));
}

/// One merge, and an `hsucc` of an element for each carry.
template <natural N>
[[nodiscard]] hfs<N> hsum(const hfs<N>& a, const hfs<N>& b) {
    return detail::wrap<N>(detail::add(detail::pure_handle(a), detail::pure_handle(b)));
}

/// An `hsum` for each pair of elements, or long multiplication if both codes are dense.
template <natural N>
[[nodiscard]] hfs<N> hproduct(const hfs<N>& a, const hfs<N>& b) {
    return detail::multiply<N>(detail::pure_handle(a), detail::pure_handle(b));
}

/// The sum of all; the empty set if there are none.
template <detail::hfs_range Sets>
[[nodiscard]] std::ranges::range_value_t<Sets> hsum(Sets&& sets) {
    std::vector<detail::owned_handle> exponents;
    for (auto&& set : sets) {
        detail::for_each_element(detail::pure_handle(set),
                                 [&](detail::handle e) { exponents.emplace_back(e); });
    }
    detail::sort_values(exponents);
    return detail::wrap<typename std::ranges::range_value_t<Sets>::natural_type>(
        detail::sum_of_powers(exponents));
}

template <natural N>
[[nodiscard]] hfs<N> hsum(std::initializer_list<hfs<N>> sets) {
    return hsum(std::span(sets));
}

/// The product of all; {{}} if there are none.
template <detail::hfs_range Sets>
[[nodiscard]] std::ranges::range_value_t<Sets> hproduct(Sets&& sets) {
    using set_type = std::ranges::range_value_t<Sets>;
    std::vector<set_type> factors;
    for (auto&& set : sets) {
        detail::pure_handle(set);
        factors.push_back(set);
    }
    // A zero goes first, so that no product on the way is larger than the result.
    const bool has_zero = std::find(factors.begin(), factors.end(), set_type{}) != factors.end();
    set_type product = has_zero ? set_type{} : hsucc(set_type{});
    for (const set_type& factor : factors) {
        product = hproduct(product, factor);
    }
    return product;
}

template <natural N>
[[nodiscard]] hfs<N> hproduct(std::initializer_list<hfs<N>> sets) {
    return hproduct(std::span(sets));
}

/// The set whose code is 2 to the code of h, which is {h}. O(1).
template <natural N>
[[nodiscard]] hfs<N> hexp2(const hfs<N>& h) {
    return detail::wrap<N>(detail::make_singleton(detail::pure_handle(h)));
}

/// The set with the code 1 if a == b, and that with the code 0 if not. O(1).
template <natural N>
[[nodiscard]] hfs<N> hequal(const hfs<N>& a, const hfs<N>& b) {
    return detail::wrap<N>(detail::handle::pure(a == b ? 1 : 0));
}

} // namespace hfset
