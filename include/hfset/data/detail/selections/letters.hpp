#pragma once

#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/codec/detail/codecs/wide_codes.hpp>
#include <hfset/container/detail/ranges.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/data/detail/containers/orders.hpp>
#include <hfset/data/detail/scalars/choice.hpp>
#include <hfset/data/detail/scalars/conversions.hpp>
#include <hfset/data/detail/scalars/text_items.hpp>
#include <hfset/data/detail/selections/arrangements.hpp>
#include <hfset/data/detail/selections/letter_combinations.hpp>
#include <hfset/data/detail/selections/short_arrangements.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

// Selections from items that may repeat. The distinct items, ascending, are the *letters* 0, 1, 2
// and so on. An Order has the `repeats` of each, the `length` of a value, and:
//
//   measure(bits)         the count
//   unrank(code, put)     calls `put(letter)` for each place
//   rank(letters, used)   the code of valid letters, where `used` says how often each occurs

namespace hfset::detail {

template <class T>
concept has_less = requires(const T& a) {
    { a < a } -> std::convertible_to<bool>;
};

template <class Items>
concept sortable_items =
    std::ranges::input_range<Items> && std::copyable<choice_t<std::ranges::range_value_t<Items>>> &&
    has_less<choice_t<std::ranges::range_value_t<Items>>>;

/// A pointer to text that ends with a zero.
template <class Items>
concept text_pointer = one_of<std::remove_cvref_t<Items>, const char*, char*>;

template <class Items>
concept item_source = sortable_items<Items> || text_pointer<Items>;

template <class Items>
struct arranged : std::type_identity<std::string> {};

template <sortable_items Items>
struct arranged<Items>
    : std::type_identity<std::vector<choice_t<std::ranges::range_value_t<Items>>>> {};

template <sortable_items Items>
    requires text_range<Items>
struct arranged<Items> : std::type_identity<std::basic_string<std::ranges::range_value_t<Items>>> {
};

/// The type of a selection from such items.
template <item_source Items>
using arranged_t = typename arranged<Items>::type;

template <item_source Items, class T = typename arranged_t<Items>::value_type>
std::vector<T> items_in(Items&& items) {
    if constexpr (text_pointer<Items>) {
        return detail::items_in(std::string_view(items));
    } else {
        auto&& all = detail::without_terminator(items);
        if constexpr (text_range<Items>) {
            detail::require_single_units(all);
        }
        return detail::map_to_vector(all, [](const T& item) { return item; });
    }
}

/// The text that a short form takes.
struct text_items {
    template <std::convertible_to<std::string_view> Text>
        requires item_source<const Text&>
    text_items(const Text& text) : items(detail::items_in(text)) {}

    std::vector<char> items;
};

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

template <natural N, class Container, template <class> class Order>
class letters_codec
    : public counted_codec<letters_codec<N, Container, Order>, N, Container, sized_by::code> {
    using T = typename Container::value_type;
    using order_type = Order<work_t<N>>;

public:
    using wide_codec = letters_codec;

    /// An order that takes only some of the items is told how many.
    template <std::same_as<word>... Length>
    explicit letters_codec(std::vector<T> items, Length... length)
        : letters_(letters_of(std::move(items), length...)) {
        this->remember_count();
    }

    [[nodiscard]] Container decode(exact_argument<N> n) const {
        return unrank(order(), this->checked_code(*n));
    }

    [[nodiscard]] N encode(exact_argument<Container> given) const {
        const Container& items = given;
        return encode_range(items);
    }

    template <items_for<T> Items>
    [[nodiscard]] N encode(Items&& items) const {
        return encode_range(without_terminator(items));
    }

    [[nodiscard]] tally<work_t<N>> measure(word bits) const { return order().measure(bits); }
    [[nodiscard]] word fewest_elements() const { return order().length; }
    [[nodiscard]] const order_type& order() const noexcept { return letters_->order; }
    [[nodiscard]] const std::vector<T>& sorted() const noexcept { return letters_->sorted; }

    [[nodiscard]] tally<big_natural> wide_count() const {
        return wide_order().measure(whole_count_bits);
    }
    [[nodiscard]] Container wide_decode(const big_natural& code) const {
        return unrank(wide_order(), code);
    }

private:
    struct letters {
        /// One of each.
        std::vector<T> sorted;
        order_type order;
    };

    [[nodiscard]] const auto& wide_order() const {
        return wide_order_.get([this] {
            using wide = Order<deferred<big_natural, N>>;
            if constexpr (std::constructible_from<wide, std::vector<std::size_t>>) {
                return wide(order().repeats);
            } else {
                return wide(order().repeats, order().length);
            }
        });
    }

    template <natural W>
    [[nodiscard]] Container unrank(const Order<W>& ranking, const W& code) const {
        spend_elements(fewest_elements());
        Container items;
        items.reserve(to_size(ranking.length));
        ranking.unrank(code, [&](std::size_t letter) { items.push_back(sorted()[letter]); });
        return items;
    }

    /// Whether two items, of which neither is less, are equal too. True if they have no `==`.
    static bool are_same([[maybe_unused]] const T& a, [[maybe_unused]] const T& b) {
        if constexpr (std::equality_comparable<T>) {
            return a == b;
        } else {
            return true;
        }
    }

    template <class... Length>
    static letters letters_of(std::vector<T> items, Length... length) {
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
        return {std::move(sorted), order_type(std::move(repeats), length...)};
    }

    [[nodiscard]] std::size_t letter_of(const T& item) const {
        const auto at = std::lower_bound(sorted().begin(), sorted().end(), item, item_less<T>{});
        if (at == sorted().end() || item_less<T>{}(item, *at) || !are_same(item, *at)) {
            throw_not_held();
        }
        return static_cast<std::size_t>(at - sorted().begin());
    }

    template <class Items>
    N encode_range(Items&& items) const {
        small_vector<std::size_t, 64> seen;
        seen.resize(order().repeats.size(), 0);
        small_vector<word, 64> all;
        for (auto&& next : items) {
            const std::size_t letter = letter_of(as_item<T, Items>(next));
            if (++seen[letter] > order().repeats[letter]) {
                throw domain_error("an item occurs more often than among the codec's");
            }
            all.push_back(letter);
        }
        require_length(all.size(), order().length);
        return narrow<N>(order().rank(all, seen));
    }

    shared_value<letters> letters_;
    shared_on_demand wide_order_;
};

template <natural N, class Container>
using arrangement_codec = letters_codec<N, Container, arrangement_order>;

template <natural N, class Container>
using short_arrangement_codec = letters_codec<N, Container, short_arrangement_order>;

template <natural N, class Container>
using letter_combination_codec = letters_codec<N, Container, letter_combination_order>;

/// Raises the last place that can rise, and makes the later ones as small as they can be. The order
/// says what it allows through `can_fill` and `least_after`.
template <natural N, class Container, template <class> class Order>
class stepper<letters_codec<N, Container, Order>> {
    using C = letters_codec<N, Container, Order>;

public:
    stepper(const C& numbering, const work_t<N>& code) : left_(numbering.order().repeats) {
        numbering.order().unrank(code, [&](std::size_t letter) {
            letters_.push_back(letter);
            --left_[letter];
        });
    }

    bool step(const C& numbering, Container& items) {
        for (std::size_t place = letters_.size(); place-- > 0;) {
            ++left_[letters_[place]];
            const std::size_t letter = first_left(letters_[place] + 1);
            if (letter < left_.size() &&
                numbering.order().can_fill(letter, letters_.size() - place)) {
                fill(numbering, items, place, letter);
                return true;
            }
        }
        fill(numbering, items, 0, 0);
        return false;
    }

private:
    [[nodiscard]] std::size_t first_left(std::size_t letter) const noexcept {
        while (letter < left_.size() && left_[letter] == 0) {
            ++letter;
        }
        return letter;
    }

    void fill(const C& numbering, Container& items, std::size_t place, std::size_t letter) {
        for (const std::size_t first = place; place < letters_.size(); ++place) {
            letter =
                first_left(place == first + 1 ? Order<work_t<N>>::least_after(letter) : letter);
            --left_[letter];
            letters_[place] = letter;
            items[place] = numbering.sorted()[letter];
        }
    }

    std::vector<std::size_t> letters_;
    std::vector<std::size_t> left_;
};

template <natural N, class Container>
struct stepper<arrangement_codec<N, Container>> {
    using C = arrangement_codec<N, Container>;
    using T = typename Container::value_type;

    stepper(const C& /*numbering*/, const work_t<N>& /*code*/) {}

    static bool step(const C& /*numbering*/, Container& items) {
        return std::next_permutation(items.begin(), items.end(), item_less<T>{});
    }
};

} // namespace hfset::detail
