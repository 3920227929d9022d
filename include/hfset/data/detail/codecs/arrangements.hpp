#pragma once

#include <hfset/container/detail/shared_value.hpp>
#include <hfset/data/detail/codecs/choice.hpp>
#include <hfset/data/detail/codecs/conversions.hpp>
#include <hfset/data/detail/orders/arrangements.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace hfset::detail {

template <class T>
concept has_less = requires(const T& a) {
    { a < a } -> std::convertible_to<bool>;
};

template <class Items>
concept sortable_items =
    std::ranges::input_range<Items> && std::copyable<choice_t<std::ranges::range_value_t<Items>>> &&
    has_less<choice_t<std::ranges::range_value_t<Items>>>;

template <class Items>
concept text_range =
    character<std::ranges::range_value_t<Items>> &&
    (character_array<Items> || requires { typename std::remove_cvref_t<Items>::traits_type; });

template <sortable_items Items>
struct arranged : std::type_identity<std::vector<choice_t<std::ranges::range_value_t<Items>>>> {};

template <sortable_items Items>
    requires text_range<Items>
struct arranged<Items> : std::type_identity<std::basic_string<std::ranges::range_value_t<Items>>> {
};

template <sortable_items Items>
using arranged_t = typename arranged<Items>::type;

/// `<`, but characters count as unsigned on every platform.
template <has_less T>
struct item_less {
    bool operator()(const T& a, const T& b) const {
        if constexpr (character<T>) {
            return static_cast<std::make_unsigned_t<T>>(a) <
                   static_cast<std::make_unsigned_t<T>>(b);
        } else {
            return a < b;
        }
    }
};

template <natural N, class Container>
class arrangement_codec : public counted_codec<arrangement_codec<N, Container>, N, Container> {
    using T = typename Container::value_type;

public:
    explicit arrangement_codec(std::vector<T> items) : letters_(letters_of(std::move(items))) {
        this->remember_count();
    }

    [[nodiscard]] Container decode(const N& n) const {
        const work_t<N> code = this->checked_code(n);
        spend_elements(fewest_elements());
        Container items;
        items.reserve(letters_->order.length);
        letters_->order.unrank(
            code, [&](std::size_t letter) { items.push_back(letters_->sorted[letter]); });
        return items;
    }

    [[nodiscard]] N encode(const Container& items) const { return encode_range(items); }

    template <items_for<T> Items>
    [[nodiscard]] N encode(Items&& items) const {
        return encode_range(without_terminator(items));
    }

    [[nodiscard]] tally<work_t<N>> measure(word bits) const {
        return letters_->order.measure(bits);
    }
    [[nodiscard]] word fewest_elements() const { return letters_->order.length; }

private:
    struct letters {
        /// One of each.
        std::vector<T> sorted;
        arrangement_order<work_t<N>> order;
    };

    /// For items of which neither is less. They must be equal too, if they can be compared.
    static bool are_same([[maybe_unused]] const T& a, [[maybe_unused]] const T& b) {
        if constexpr (std::equality_comparable<T>) {
            return a == b;
        } else {
            return true;
        }
    }

    static letters letters_of(std::vector<T> items) {
        if (!std::all_of(items.begin(), items.end(), [](const T& a) { return are_same(a, a); })) {
            throw domain_error("an item is not equal to itself");
        }
        std::sort(items.begin(), items.end(), item_less<T>{});
        std::vector<T> sorted;
        std::vector<std::size_t> repeats;
        for (const T& next : std::as_const(items)) {
            if (sorted.empty() || item_less<T>{}(sorted.back(), next)) {
                sorted.push_back(next);
                repeats.push_back(0);
            } else if (!are_same(sorted.back(), next)) {
                throw domain_error("two items differ, but neither is less than the other");
            }
            ++repeats.back();
        }
        return {std::move(sorted), arrangement_order<work_t<N>>(std::move(repeats))};
    }

    [[nodiscard]] std::size_t letter_of(const T& item) const {
        const std::vector<T>& sorted = letters_->sorted;
        const auto at = std::lower_bound(sorted.begin(), sorted.end(), item, item_less<T>{});
        if (at == sorted.end() || item_less<T>{}(item, *at) || !are_same(item, *at)) {
            throw_not_held();
        }
        return static_cast<std::size_t>(at - sorted.begin());
    }

    template <class Items>
    N encode_range(Items&& items) const {
        const arrangement_order<work_t<N>>& order = letters_->order;
        small_vector<std::size_t, 64> seen;
        seen.resize(order.repeats.size(), 0);
        small_vector<word, 64> all;
        for (auto&& next : items) {
            const std::size_t letter = letter_of(as_item<T, Items>(next));
            if (++seen[letter] > order.repeats[letter]) {
                throw domain_error("an item occurs more often than among the codec's");
            }
            all.push_back(letter);
        }
        require_length(all.size(), order.length);
        return narrow<N>(order.rank(all));
    }

    shared_value<letters> letters_;
};

} // namespace hfset::detail
