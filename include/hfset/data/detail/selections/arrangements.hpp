#pragma once

#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/data/detail/containers/orders.hpp>
#include <hfset/data/detail/scalars/choice.hpp>
#include <hfset/data/detail/scalars/conversions.hpp>
#include <hfset/natural/detail/big_natural.hpp>
#include <hfset/natural/detail/counting/binomial.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <ranges>
#include <span>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// The distinct orders of the letters 0, 1, 2, ..., each with its repeats, lexicographically. Of all
// orders of some letters, the share that starts with one letter is that letter's share of them.

namespace hfset::detail {

/// A call takes a few products and quotients for each letter. They exceed the count, so they are
/// computed in a wider type.
template <natural W>
class arrangement_order {
    using wide = std::conditional_t<fixed_width<W>, big_natural, W>;

public:
    explicit arrangement_order(std::vector<std::size_t> each)
        : repeats(std::move(each)),
          length(std::accumulate(repeats.begin(), repeats.end(), std::size_t{0})),
          short_count_(saturated(measure(word_bits))) {}

    [[nodiscard]] tally<W> measure(word bits) const {
        tally<W> count = from_word<W>(1);
        word before = 0;
        for (const std::size_t times : repeats) {
            count = tally_product(count, ways(from_word<W>(before), times, bits), bits);
            before += times;
        }
        return count;
    }

    /// Calls `put(letter)` for each place.
    template <std::invocable<std::size_t> Put>
    void unrank(const W& code, Put put) const {
        letter_counts left;
        left.resize(repeats.size(), 0);
        if (is_short()) {
            std::copy(repeats.begin(), repeats.end(), left.begin());
            unrank_end<double_limb>(saturated(code), short_count_, left, 0, length, put);
            return;
        }
        // Only the last letters move: the fewest that have more orders than the code.
        wide exact = natural_cast<wide>(code);
        wide orders = from_word<wide>(1);
        std::size_t moved = 0;
        std::size_t least = repeats.size() - 1;
        while (!(exact < orders)) {
            if (left[least] == repeats[least]) {
                --least;
            }
            orders = share(orders, ++moved, ++left[least]);
        }
        for (std::size_t letter = 0; letter <= least; ++letter) {
            for (std::size_t i = left[letter]; i < repeats[letter]; ++i) {
                put(letter);
            }
        }
        unrank_end<wide>(std::move(exact), std::move(orders), left, least, moved, put);
    }

    /// The letters must be those of the order, each with its repeats.
    [[nodiscard]] W rank(std::span<const word> letters) const {
        std::size_t least = 0;
        for (std::size_t times = 0; !letters.empty() && letters.front() == least;) {
            letters = letters.subspan(1);
            if (++times == repeats[least]) {
                times = 0;
                ++least;
            }
        }
        return is_short() ? natural_cast<W>(rank_end<double_limb>(letters, least))
                          : natural_cast<W>(rank_end<wide>(letters, least));
    }

    std::vector<std::size_t> repeats;
    std::size_t length;

private:
    using letter_counts = small_vector<std::size_t, 64>;

    [[nodiscard]] bool is_short() const noexcept { return short_count_ < highest<limb>; }

    /// whole * times / over, which is known to be whole.
    template <natural Exact>
    static Exact share(const Exact& whole, std::size_t times, std::size_t over) {
        return quotient(Exact(whole * from_word<Exact>(times)), from_word<Exact>(over));
    }

    template <natural Exact>
    static Exact quotient(const Exact& a, const Exact& b) {
        if constexpr (builtin_integer<Exact>) {
            if (a <= huge) {
                return divide(static_cast<word>(a), static_cast<word>(b)).first;
            }
        }
        return Exact(a / b);
    }

    /// `left` has `size` letters, from `least` up, and they have this many orders.
    template <natural Exact, class Put>
    static void unrank_end(Exact code, Exact orders, letter_counts& left, std::size_t least,
                           std::size_t size, Put& put) {
        for (; size > 0; --size) {
            const word place = saturated(quotient(Exact(code * from_word<Exact>(size)), orders));
            std::size_t letter = least;
            std::size_t smaller = 0;
            for (; smaller + left[letter] <= place; ++letter) {
                smaller += left[letter];
            }
            code = minus(code, share(orders, smaller, size));
            orders = share(orders, left[letter]--, size);
            put(letter);
        }
    }

    /// The first of these letters is not their least, so the code is at least orders / size.
    template <natural Exact>
    [[nodiscard]] Exact rank_end(std::span<const word> letters, std::size_t least) const {
        letter_counts seen;
        seen.resize(repeats.size(), 0);
        Exact code = from_word<Exact>(0);
        Exact orders = from_word<Exact>(1);
        for (std::size_t size = 1; size <= letters.size(); ++size) {
            const std::size_t letter = to_size(letters[letters.size() - size]);
            const std::size_t smaller =
                std::accumulate(seen.begin() + least, seen.begin() + letter, std::size_t{0});
            code = Exact(code + share(orders, smaller, ++seen[letter]));
            orders = share(orders, size, seen[letter]);
            if (!builtin_integer<Exact> && bit_length(orders) > room<W>() + word_bits) {
                throw_too_large<W>();
            }
        }
        if constexpr (!builtin_integer<Exact>) {
            require_bits<W>(bit_length(code));
        }
        return code;
    }

    word short_count_;
};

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
class arrangement_codec
    : public counted_codec<arrangement_codec<N, Container>, N, Container, sized_by::code> {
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

    /// Whether two items, of which neither is less, are equal too. True if they have no `==`.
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
