#pragma once

#include <hfset/hfs/detail/store/order.hpp>
#include <hfset/natural/write.hpp>

#include <ranges>
#include <utility>

// Between `hfs<N>` and the handle in it.

namespace hfset {
template <natural N>
class hfs;
} // namespace hfset

namespace hfset::detail {

struct hfs_access {
    template <natural N>
    static handle get(const hfs<N>& h) noexcept {
        return h.value_;
    }

    template <natural N>
    static hfs<N> wrap(owned_handle value) noexcept {
        hfs<N> h;
        h.value_ = std::move(value);
        return h;
    }
};

template <natural N>
handle handle_of(const hfs<N>& h) noexcept {
    return hfs_access::get(h);
}

template <natural N>
hfs<N> wrap(owned_handle value) noexcept {
    return hfs_access::wrap<N>(std::move(value));
}

template <natural N>
hfs<N> wrap(handle value) noexcept {
    return wrap<N>(owned_handle(value));
}

template <natural N>
N urelement_value(handle urelement) {
    return with_urelement_words(urelement,
                                [](const word_span& words) { return from_words<N>(words); });
}

/// Throws if the value is an urelement that does not fit N.
template <natural N>
void require_urelement_fits(handle value) {
    if (value.is_urelement()) {
        require_bits<N>(
            with_urelement_words(value, [](const word_span& w) { return w.bit_length(); }));
    }
}

template <class T>
inline constexpr bool is_hfs = false;

template <natural N>
inline constexpr bool is_hfs<hfs<N>> = true;

template <class R>
concept hfs_range = std::ranges::input_range<R> && is_hfs<std::ranges::range_value_t<R>>;

} // namespace hfset::detail
