#pragma once

#include <hfset/codec/detail/member_iterator.hpp>

#include <cstddef>
#include <ranges>
#include <type_traits>
#include <utility>

namespace hfset {

/// The members of a number, ascending. T is a reference if the view borrows the number.
template <natural_like T>
class members_view : public std::ranges::view_interface<members_view<T>> {
    using number = natural_t<T>;
    using limbs = detail::limbs_t<number>;

    /// Limbs that point into a temporary would dangle, so then the number itself is kept.
    static constexpr bool keeps_number =
        std::ranges::borrowed_range<limbs> &&
        !(std::is_lvalue_reference_v<T> && natural<std::remove_cvref_t<T>>);

public:
    using iterator = detail::member_iterator<detail::limb_t<number>>;

    constexpr explicit members_view(T&& n) : storage_(store(std::forward<T>(n))) {
        detail::require_positions<std::size_t>(words().bit_length());
    }

    [[nodiscard]] constexpr iterator begin() const { return iterator(words(), 0); }
    [[nodiscard]] constexpr iterator end() const { return iterator(words(), words().size()); }

private:
    using storage = std::conditional_t<keeps_number, number, limbs>;

    static constexpr storage store(T&& n) {
        if constexpr (keeps_number) {
            return number(std::forward<T>(n));
        } else {
            const auto& value = detail::evaluate(n);
            detail::require_natural(value);
            return natural_traits<number>::limbs(value);
        }
    }

    [[nodiscard]] constexpr typename iterator::words_type words() const {
        if constexpr (keeps_number) {
            detail::require_natural(storage_);
            return typename iterator::words_type(natural_traits<number>::limbs(storage_));
        } else {
            return typename iterator::words_type(storage_);
        }
    }

    storage storage_;
};

/// `nat2set(n)` as a lazy view that allocates nothing. A named bignum must outlive the view;
/// a temporary is moved into it.
template <natural_like T>
[[nodiscard]] constexpr members_view<T> members(T&& n) {
    return members_view<T>(std::forward<T>(n));
}

} // namespace hfset
