#pragma once

#include <concepts>
#include <cstddef>
#include <iterator>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

// Loops over a range. The first three compile far faster than their like in std::ranges.

namespace hfset::detail {

template <class Items, class Test>
constexpr bool all_of(const Items& items, Test test) {
    for (const auto& item : items) {
        if (!test(item)) {
            return false;
        }
    }
    return true;
}

template <class Items, class Test>
constexpr bool any_of(const Items& items, Test test) {
    return !detail::all_of(items, [&](const auto& item) { return !test(item); });
}

/// For a loop over a list from its end. A temporary list must not own its items.
template <class Iterator>
struct backwards {
    template <class Items>
    explicit backwards(const Items& items) : first_(items.end()), last_(items.begin()) {}

    [[nodiscard]] std::reverse_iterator<Iterator> begin() const { return first_; }
    [[nodiscard]] std::reverse_iterator<Iterator> end() const { return last_; }

private:
    std::reverse_iterator<Iterator> first_;
    std::reverse_iterator<Iterator> last_;
};

template <class Items>
backwards(const Items& items) -> backwards<decltype(items.begin())>;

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
