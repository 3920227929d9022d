#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/container/detail/vectors.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <string>
#include <type_traits>
#include <typeindex>
#include <utility>
#include <vector>

namespace hfset::detail {

/// The type that a listed choice is kept in: a pointer to text would compare by its address.
template <class T>
using choice_t = std::conditional_t<one_of<T, const char*, char*>, std::string, T>;

template <class T>
concept hashable = requires(const T& value) {
    { std::hash<T>{}(value) } -> std::same_as<std::size_t>;
};

struct by_hash {
    template <hashable T>
    static bool precedes(const T& a, const T& b) {
        return std::hash<T>{}(a) < std::hash<T>{}(b);
    }
};

struct by_less {
    template <std::totally_ordered T>
    static bool precedes(const T& a, const T& b) {
        return a < b;
    }
};

struct unsorted {
    template <class T>
    static bool precedes(const T& /*a*/, const T& /*b*/) {
        return false;
    }
};

/// The values of a `choice_of`, and their places in the order that they are searched by.
template <std::equality_comparable T>
struct choice_list {
    template <class Order>
    choice_list(std::vector<T> listed, Order /*order*/)
        : values(std::move(listed)), sorted(values.size()), search(&search_by<Order>) {
        for (const T& value : std::as_const(values)) {
            if (!(value == value)) { // NOLINT(misc-redundant-expression): NaN
                throw domain_error("a choice is not equal to itself");
            }
        }
        std::iota(sorted.begin(), sorted.end(), std::size_t{0});
        std::sort(sorted.begin(), sorted.end(), [this](std::size_t a, std::size_t b) {
            return Order::template precedes<T>(at(a), at(b));
        });
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (place_of(at(i)) != i) {
                throw domain_error("a choice is listed twice");
            }
        }
    }

    [[nodiscard]] typename std::vector<T>::const_reference at(std::size_t place) const {
        return values[place];
    }

    [[nodiscard]] std::size_t place_of(const T& value) const {
        if constexpr (std::is_scalar_v<T> && hashable<T>) {
            return search_by<by_hash>(*this, value); // Every file sees this hash, so it is inlined.
        } else {
            return search(*this, value);
        }
    }

    template <class Order>
    static std::size_t search_by(const choice_list& list, const T& value) {
        auto next =
            std::partition_point(list.sorted.begin(), list.sorted.end(), [&](std::size_t i) {
                return Order::template precedes<T>(list.at(i), value);
            });
        for (; next != list.sorted.end(); ++next) {
            if (list.at(*next) == value) {
                return *next;
            }
        }
        throw_not_held();
    }

    std::vector<T> values;
    std::vector<std::size_t> sorted;
    /// It is kept with the order, since a file that encodes may see another hash or `<`, or none.
    std::size_t (*search)(const choice_list&, const T&);
};

/// Finds a value by a binary search where it has a hash or an order, and otherwise one by one.
template <natural N, std::equality_comparable T>
class choice_codec : public counted_codec<choice_codec<N, T>, N, T, sized_by::shape> {
public:
    explicit choice_codec(std::vector<T> values) : list_(list_of_choices(std::move(values))) {
        this->remember_count();
    }

    [[nodiscard]] T decode(exact_argument<N> n) const {
        return list_->at(to_size(saturated(this->checked_code(*n))));
    }
    [[nodiscard]] N encode(exact_argument<T> given) const {
        const T& value = given;
        return from_word<N>(list_->place_of(value));
    }
    [[nodiscard]] tally<work_t<N>> measure(word /*bits*/) const {
        return from_word<work_t<N>>(list_->values.size());
    }

    rule_id describe_shape(grammar& rules) const {
        return rules.choice(big_number(list_->values.size()));
    }
    T read_recipe(recipe_reader& in) const { return list_->at(to_size(in.short_number())); }
    void write_recipe(const T& value, recipe_writer& out) const {
        out.choice(word{list_->place_of(value)});
    }

private:
    static choice_list<T> list_of_choices(std::vector<T> values) {
        if constexpr (hashable<T>) {
            return {std::move(values), by_hash{}};
        } else if constexpr (std::totally_ordered<T>) {
            return {std::move(values), by_less{}};
        } else {
            return {std::move(values), unsorted{}};
        }
    }

    shared_value<choice_list<T>> list_;
};

} // namespace hfset::detail
