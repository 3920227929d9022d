#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>
#include <hfset/data/detail/reflection/spelling.hpp>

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

template <natural N, fixed_enum E>
struct enum_codec : counted_codec<enum_codec<N, E>, N, E> {
    static constexpr word size = enumerators<E>.size();

    constexpr enum_codec() { this->remember_count(); }

    [[nodiscard]] constexpr E decode(const N& n) const {
        return enumerators<E>[to_size(saturated(this->checked_code(n)))].value;
    }
    [[nodiscard]] constexpr N encode(const E& value) const {
        return from_word<N>(checked_place(value));
    }
    [[nodiscard]] constexpr tally<work_t<N>> measure(word /*bits*/) const {
        return from_word<work_t<N>>(size);
    }

    static constexpr word checked_place(E value) {
        const word place = detail::enumerator_place(value);
        if (place == size) {
            throw domain_error("the value is not among the enumerators that were found");
        }
        return place;
    }
};

template <natural N, fixed_enum E>
struct sizing<enum_codec<N, E>> {
    using C = enum_codec<N, E>;

    static rule_id describe(const C& /*c*/, grammar& rules) {
        constexpr std::string_view name = type_spelling<E>();
        rules.note_enum(name, C::size);
        return rules.with_extremes(rules.leaf(rule_kind::number, C::size), word{0}, C::size - 1);
    }
    static E read(const C& /*c*/, recipe_reader& in) {
        return enumerators<E>[to_size(in.index())].value;
    }
    static void write(const C& /*c*/, const E& value, recipe_writer& out) {
        out.number(C::checked_place(value));
    }
};

} // namespace hfset::detail
