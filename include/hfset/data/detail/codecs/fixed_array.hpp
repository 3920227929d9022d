#pragma once

#include <hfset/codec/detail/combined_codecs.hpp>
#include <hfset/data/detail/codecs/sequence.hpp>

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

namespace hfset::detail {

/// A std::array with the codes of `array_of`. It never copies an item.
template <codec Item, std::size_t Size>
struct fixed_array_codec : codec_adaptor<array_codec<Item>, std::array<value_t<Item>, Size>> {
    using T = value_t<Item>;
    using value = std::array<T, Size>;

    [[nodiscard]] value decode(const code_t<Item>& n) const {
        return array_from(this->base.decode(n));
    }
    [[nodiscard]] code_t<Item> encode(const value& items) const {
        return this->base.encode_items(items);
    }

    static value array_from(std::vector<T> items) {
        if constexpr (std::default_initializable<T> && std::movable<T>) {
            value result{};
            std::move(items.begin(), items.end(), result.begin());
            return result;
        } else {
            return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
                return value{{std::move(items[Index])...}};
            }(std::make_index_sequence<Size>{});
        }
    }
};

template <codec Item, std::size_t Size>
struct sizing<fixed_array_codec<Item, Size>> {
    using C = fixed_array_codec<Item, Size>;

    static rule_id describe(const C& c, grammar& rules) {
        return sizing<array_codec<Item>>::describe(c.base, rules);
    }
    static value_t<C> read(const C& c, recipe_reader& in) {
        return C::array_from(sizing<array_codec<Item>>::read(c.base, in));
    }
    static void write(const C& c, const value_t<C>& items, recipe_writer& out) {
        sizing<array_codec<Item>>::write(c.base, items, out);
    }
};

} // namespace hfset::detail
