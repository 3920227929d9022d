#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/data/detail/reflection/enumerators.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>

namespace hfset::detail {

/// The place of a value among `enumerators<E>`, or their count if it is none of them.
template <has_enumerators E>
constexpr std::size_t enumerator_place(E value) noexcept {
    using number = std::underlying_type_t<E>; // E may have comparisons of its own.
    const auto& all = enumerators<E>;
    const auto at = std::partition_point(all.begin(), all.end(), [&](const enumerator<E>& next) {
        return static_cast<number>(next.value) < static_cast<number>(value);
    });
    return at != all.end() && static_cast<number>(at->value) == static_cast<number>(value)
               ? static_cast<std::size_t>(at - all.begin())
               : all.size();
}

template <natural N, has_enumerators E>
struct enum_codec : counted_codec<enum_codec<N, E>, N, E, sized_by::shape> {
    static constexpr word size = enumerators<E>.size();

    constexpr enum_codec() { this->remember_count(); }

    [[nodiscard]] constexpr E decode(exact_argument<N> n) const {
        return enumerators<E>[to_size(saturated(this->checked_code(*n)))].value;
    }
    [[nodiscard]] constexpr N encode(const E& value) const {
        require_host();
        return from_word<N>(checked_place(value));
    }
    [[nodiscard]] constexpr tally<work_t<N>> measure(word /*bits*/) const {
        return from_word<work_t<N>>(size);
    }

    static rule_id describe_shape(grammar& rules) {
        if constexpr (!listed_enum<E>) {
            constexpr searched_enum result{type_spelling<E>(), size, is_search_doubtful<E>()};
            rules.note_enum(result);
        }
        return rules.codes_below(big_number(size));
    }
    static E read_recipe(recipe_reader& in) {
        return enumerators<E>[to_size(in.short_number())].value;
    }
    static void write_recipe(const E& value, recipe_writer& out) {
        out.number(checked_place(value));
    }

    static constexpr word checked_place(E value) {
        const word place = detail::enumerator_place(value);
        if (place == size) {
            throw domain_error(listed_enum<E>
                                   ? "the value is not in hfset::enumerators_of its enum"
                                   : "the value is not among the enumerators that were found; "
                                     "list them all in hfset::enumerators_of");
        }
        return place;
    }
};

template <class E>
    requires std::is_enum_v<E>
struct derived_codec<E> : leaf_type {
    template <natural N>
    static constexpr codec auto make() {
        return enum_codec<N, E>{};
    }
};

} // namespace hfset::detail
