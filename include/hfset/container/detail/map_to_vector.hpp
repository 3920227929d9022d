#pragma once

#include <concepts>
#include <cstddef>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset::detail {

template <class Convert, class Items>
using converted_t =
    std::remove_cvref_t<std::invoke_result_t<Convert, std::ranges::range_reference_t<Items>>>;

/// `convert(item)` for each item.
template <std::ranges::input_range Items,
          std::invocable<std::ranges::range_reference_t<Items>> Convert>
constexpr std::vector<converted_t<Convert, Items>> map_to_vector(Items&& items, Convert convert) {
    std::vector<converted_t<Convert, Items>> result;
    if constexpr (std::ranges::sized_range<Items>) {
        result.reserve(static_cast<std::size_t>(std::ranges::size(items)));
    }
    for (auto&& item : items) {
        result.push_back(convert(std::forward<decltype(item)>(item)));
    }
    return result;
}

template <std::ranges::input_range Items>
constexpr std::vector<std::ranges::range_value_t<Items>> to_vector(Items&& items) {
    return map_to_vector(items, [](const std::ranges::range_value_t<Items>& item) { return item; });
}

} // namespace hfset::detail
