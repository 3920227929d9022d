#pragma once

#include <hfset/codec/detail/sizes/sizing.hpp>
#include <hfset/container/detail/map_to_vector.hpp>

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

/// Finds a value by a binary search where it has a hash or an order, and otherwise one by one.
template <natural N, std::equality_comparable T>
class choice_codec : public counted_codec<choice_codec<N, T>, N, T> {
public:
    explicit choice_codec(std::vector<T> values)
        : values_(std::move(values)), sorted_(values_.size()) {
        std::iota(sorted_.begin(), sorted_.end(), std::size_t{0});
        for (const T& value : std::as_const(values_)) {
            if (!(value == value)) { // NOLINT(misc-redundant-expression): NaN
                throw domain_error("a choice is not equal to itself");
            }
        }
        std::sort(sorted_.begin(), sorted_.end(),
                  [this](std::size_t a, std::size_t b) { return precedes(at(a), at(b)); });
        for (std::size_t i = 0; i < values_.size(); ++i) {
            if (place_of(at(i)) != i) {
                throw domain_error("a choice is listed twice");
            }
        }
        this->remember_count();
    }

    [[nodiscard]] T decode(const N& n) const {
        return at(to_size(saturated(this->checked_code(n))));
    }
    [[nodiscard]] N encode(const T& value) const { return from_word<N>(place_of(value)); }
    [[nodiscard]] tally<work_t<N>> measure(word /*bits*/) const {
        return from_word<work_t<N>>(values_.size());
    }

private:
    friend sizing<choice_codec>;

    [[nodiscard]] typename std::vector<T>::const_reference at(std::size_t place) const {
        return values_[place];
    }

    static bool precedes([[maybe_unused]] const T& a, [[maybe_unused]] const T& b) {
        if constexpr (hashable<T>) {
            return std::hash<T>{}(a) < std::hash<T>{}(b);
        } else if constexpr (std::totally_ordered<T>) {
            return a < b;
        } else {
            return false;
        }
    }

    [[nodiscard]] std::size_t place_of(const T& value) const {
        auto next = std::partition_point(sorted_.begin(), sorted_.end(),
                                         [&](std::size_t i) { return precedes(at(i), value); });
        for (; next != sorted_.end(); ++next) {
            if (at(*next) == value) {
                return *next;
            }
        }
        throw_not_held();
    }

    std::vector<T> values_;
    std::vector<std::size_t> sorted_;
};

template <natural N, std::equality_comparable T>
struct sizing<choice_codec<N, T>> {
    using C = choice_codec<N, T>;

    static rule_id describe(const C& c, grammar& rules) {
        return rules.leaf(rule_kind::choice, word{c.values_.size()});
    }
    static T read(const C& c, recipe_reader& in) { return c.at(to_size(in.index())); }
    static void write(const C& c, const T& value, recipe_writer& out) {
        out.index(c.place_of(value));
    }
};

} // namespace hfset::detail
