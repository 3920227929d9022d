#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/natural/arithmetic.hpp>

#include <cstddef>
#include <iterator>
#include <optional>
#include <ranges>
#include <utility>

// Lazy views of all structures of a kind, in the order of their codes. Each starts at `from`,
// stops before `to` if that is given, and otherwise ends after a fixed-width type's last value.

namespace hfset {
namespace detail {

template <natural N>
constexpr std::optional<N> next_code(const N& code) {
    return is_largest(code) ? std::nullopt : std::optional<N>(successor(code));
}

/// For a numbering without gaps.
struct every_code {
    template <natural N>
    static constexpr std::optional<N> first_from(N code, const std::optional<N>& /*to*/) {
        return code;
    }
};

/// The codes in an interval. `Filter::first_from(code, to)` skips those that name nothing, and
/// may give up at `to`.
template <natural N, class Filter = every_code>
class codes_view : public std::ranges::view_interface<codes_view<N, Filter>> {
public:
    class iterator {
    public:
        using value_type = N;
        using difference_type = std::ptrdiff_t;
        using iterator_concept = std::forward_iterator_tag;

        constexpr iterator() = default;
        constexpr iterator(std::optional<N> from, std::optional<N> to) : to_(std::move(to)) {
            move_to(std::move(from));
        }

        constexpr N operator*() const { return *code_; }

        constexpr iterator& operator++() {
            move_to(next_code(*code_));
            return *this;
        }

        constexpr iterator operator++(int) {
            return std::exchange(*this, std::ranges::next(*this));
        }
        constexpr bool operator==(const iterator& other) const { return code_ == other.code_; }
        constexpr bool operator==(std::default_sentinel_t) const { return !code_; }

    private:
        constexpr void move_to(std::optional<N> code) {
            code_ = code ? Filter::first_from(std::move(*code), to_) : std::nullopt;
            if (code_ && to_ && !(*code_ < *to_)) {
                code_.reset();
            }
        }

        std::optional<N> code_;
        std::optional<N> to_;
    };

    template <natural_like From>
    constexpr explicit codes_view(const From& from) : from_(natural_cast<N>(from)) {}

    /// `to` may lie past the end of N.
    template <natural_like From, natural_like To>
    constexpr codes_view(const From& from, const To& to) {
        if (less(evaluate(from), evaluate(to))) {
            from_ = natural_cast<N>(from);
            if (bit_length(evaluate(to)) <= natural_traits<N>::max_bits) {
                to_ = natural_cast<N>(to);
            }
        }
    }

    [[nodiscard]] constexpr iterator begin() const { return iterator(from_, to_); }
    [[nodiscard]] constexpr std::default_sentinel_t end() const { return {}; }

private:
    std::optional<N> from_;
    std::optional<N> to_;
};

template <codec Codec>
struct decoder {
    constexpr typename Codec::value_type operator()(const typename Codec::natural_type& n) const {
        return numbering.decode(n);
    }

    Codec numbering;
};

/// Nothing, `from`, or `from` and `to`.
template <class... Bounds>
concept interval = sizeof...(Bounds) <= 2 && (natural_like<Bounds> && ...);

template <natural N, class Filter = every_code, class... Bounds>
    requires interval<Bounds...>
constexpr codes_view<N, Filter> codes_in(const Bounds&... bounds) {
    if constexpr (sizeof...(Bounds) == 0) {
        return codes_view<N, Filter>(0);
    } else {
        return codes_view<N, Filter>(bounds...);
    }
}

} // namespace detail

/// A forward view that decodes on each access.
template <codec Codec>
using enumeration = std::ranges::transform_view<detail::codes_view<typename Codec::natural_type>,
                                                detail::decoder<Codec>>;

/// `enumerate(codec)`, `enumerate(codec, from)` or `enumerate(codec, from, to)`.
template <codec Codec, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<Codec> enumerate(Codec numbering, const Bounds&... bounds) {
    return enumeration<Codec>(detail::codes_in<typename Codec::natural_type>(bounds...),
                              {std::move(numbering)});
}

template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<bits_codec<N>> all_bitstrings(const Bounds&... bounds) {
    return enumerate(bits_codec<N>{}, bounds...);
}

template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<set_codec<N>> all_sets(const Bounds&... bounds) {
    return enumerate(set_codec<N>{}, bounds...);
}

template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<hypergraph_codec<N>> all_hypergraphs(const Bounds&... bounds) {
    return enumerate(hypergraph_codec<N>{}, bounds...);
}

template <natural N, class... Bounds>
    requires detail::interval<Bounds...>
[[nodiscard]] constexpr enumeration<digraph_codec<N>> all_digraphs(const Bounds&... bounds) {
    return enumerate(digraph_codec<N>{}, bounds...);
}

} // namespace hfset
