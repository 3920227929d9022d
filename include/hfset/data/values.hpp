#pragma once

#include <hfset/codec/detail/codecs/bit_sets.hpp>
#include <hfset/codec/sample.hpp>
#include <hfset/container/detail/index_iterator.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/data/detail/code_run.hpp>

// Released programs may rely on this header to bring these.
#include <hfset/codec/combinators.hpp>
#include <hfset/codec/digits.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <ranges>
#include <type_traits>

// Walking and sampling a codec's values. As in `enumerate`, `to` is excluded, and may lie past the
// last code.

namespace hfset {

/// A sized, random-access and common view that decodes on each access. Copies share the codec, and
/// an iterator is valid while any of them is alive.
template <codec C>
class values_view : public std::ranges::view_interface<values_view<C>> {
public:
    using value_type = typename C::value_type;
    using iterator = detail::index_iterator<detail::value_table<C>, value_type>;
    using const_iterator = iterator;

    template <class... Bounds>
        requires detail::interval<Bounds...>
    explicit values_view(const C& numbering, const Bounds&... bounds)
        : table_({numbering, detail::code_run<typename C::natural_type>(numbering, bounds...)}) {
        if (table_->run.size > detail::addressable_bytes) {
            throw overflow_error("a range cannot hold more than PTRDIFF_MAX values");
        }
        if (table_->run.is_cut_short) {
            detail::throw_cut_short();
        }
    }

    [[nodiscard]] std::size_t size() const noexcept { return detail::to_size(table_->run.size); }
    [[nodiscard]] iterator begin() const noexcept { return {*table_, 0}; }
    [[nodiscard]] iterator end() const noexcept { return {*table_, size()}; }

    /// Throws domain_error past the end.
    template <natural_like Index>
    [[nodiscard]] value_type operator[](const Index& index) const {
        return (*table_)[detail::to_size(
            detail::min_of<detail::word>(detail::saturated(index), size()))];
    }

private:
    detail::shared_value<detail::value_table<C>> table_;
};

/// All values. Throws overflow_error for more than PTRDIFF_MAX, or more than N has codes, and
/// domain_error if the codes have gaps, since its size would then not be the number of values.
template <finite_codec C>
[[nodiscard]] values_view<C> values_of(const C& numbering) {
    if (detail::has_gaps(numbering)) {
        throw domain_error("the codes have gaps, which values_of cannot skip; use enumerate");
    }
    return values_view<C>(numbering);
}

/// The values with the codes from `from` up to `to`.
template <codec C, natural_like From, natural_like To>
[[nodiscard]] values_view<C> values_of(const C& numbering, const From& from, const To& to) {
    return values_view<C>(numbering, from, to);
}

/// Calls `visit(value)` for each value, in order. It changes one value in place, so copy what you
/// keep. If a finite codec has more values than N has codes, overflow_error follows the last code.
template <codec C, std::invocable<const typename C::value_type&> Visit>
void for_each_value(const C& numbering, Visit&& visit) {
    detail::visit_values(numbering, visit);
}

/// The same for the codes from `from` up to `to`.
template <codec C, natural_like From, natural_like To,
          std::invocable<const typename C::value_type&> Visit>
void for_each_value(const C& numbering, const From& from, const To& to, Visit&& visit) {
    detail::visit_values(numbering, visit, from, to);
}

/// The number of values, also where the codes have gaps.
///
/// `count_values(filter_of(below(10), [](auto n) { return n % 3 == 0; }))` -> `4`
///
/// Without gaps it is `count()`. With gaps it walks all codes, and throws limit_error at once if
/// they are more than `limits::max_elements`. Throws overflow_error if the result does not fit N.
template <finite_codec C>
[[nodiscard]] constexpr typename C::natural_type count_values(const C& numbering) {
    if constexpr (!std::same_as<detail::gaps_t<C>, std::false_type>) {
        if (detail::has_gaps(numbering)) {
            return natural_cast<typename C::natural_type>(detail::count_by_walking(numbering));
        }
    }
    return detail::code_bound_of(numbering);
}

/// A uniform value, the same on every platform. Throws overflow_error if the count does not fit N,
/// and domain_error if it is 0. It draws again for a value that `filter_of` leaves out.
template <finite_codec C, detail::bit_generator Generator>
[[nodiscard]] constexpr typename C::value_type sample(const C& numbering, Generator& generator) {
    if constexpr (detail::may_have_gaps<C> && std::move_constructible<typename C::value_type>) {
        const typename C::natural_type count = detail::code_bound_of(numbering);
        for (int draws = 0; draws < 1'000'000; ++draws) {
            if (auto value = detail::decode_unless_gap(numbering, sample_below(count, generator))) {
                return std::move(*value);
            }
        }
        throw domain_error("no value passed the codec's filter in a million draws");
    } else {
        return numbering.decode(sample_below(detail::code_bound_of(numbering), generator));
    }
}

/// The same from a seed.
template <finite_codec C>
[[nodiscard]] constexpr typename C::value_type sample(const C& numbering, std::uint64_t seed) {
    detail::split_mix generator{seed};
    return hfset::sample(numbering, generator);
}

} // namespace hfset
