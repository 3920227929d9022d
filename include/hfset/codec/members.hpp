#pragma once

#include <hfset/codec/detail/bits/member_iterator.hpp>

#include <ranges>
#include <utility>

namespace hfset {

/// The members of a number, ascending. T is a reference if the view may borrow the number.
template <natural_source T>
class members_view : public std::ranges::view_interface<members_view<T>> {
public:
    /// Valid until the view is moved or destroyed, or a number that it borrows changes.
    using iterator = detail::member_iterator<detail::limb_t<natural_t<T>>>;

    constexpr explicit members_view(T&& n) : source_(std::forward<T>(n)) {
        static_cast<void>(source_.words());
    }

    [[nodiscard]] constexpr iterator begin() const { return iterator(source_.words(), 0); }
    [[nodiscard]] constexpr iterator end() const {
        const auto words = source_.words();
        return iterator(words, words.size());
    }

private:
    detail::member_source<T> source_;
};

/// `nat2set(n)` as a lazy view that allocates nothing. A named bignum is borrowed: it must outlive
/// the view, which shows the value that it has at each `begin()`. Any other number is kept.
template <natural_source T>
[[nodiscard]] constexpr members_view<T> members(T&& n) {
    return members_view<T>(std::forward<T>(n));
}

} // namespace hfset
