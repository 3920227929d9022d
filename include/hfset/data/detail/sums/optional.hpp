#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <concepts>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

// Optionals and smart pointers.

namespace hfset::detail {

template <class Holder, class T>
constexpr Holder held(T&& value) {
    if constexpr (one_of<Holder, std::unique_ptr<T>, std::unique_ptr<const T>>) {
        return std::make_unique<T>(std::forward<T>(value));
    } else if constexpr (std::same_as<Holder, std::optional<T>>) {
        return Holder(std::in_place, std::forward<T>(value));
    } else {
        return std::make_shared<T>(std::forward<T>(value));
    }
}

template <class Pointer>
struct to_pointer {
    Pointer operator()(std::remove_const_t<typename Pointer::element_type>&& value) const {
        return held<Pointer>(std::move(value));
    }
};

template <class Pointer>
struct to_pointee {
    const typename Pointer::element_type& operator()(const Pointer& pointer) const {
        if (!pointer) {
            throw domain_error("a pointer is null, and its codec was made with never_null");
        }
        return *pointer;
    }
};

template <class Pointer, codec Item>
using never_null_codec = mapped_codec<Item, to_pointer<Pointer>, to_pointee<Pointer>>;

template <class Pointer, codec Item>
never_null_codec<Pointer, Item> never_null_pointer(Item item) {
    return {{std::move(item)}, {}, {}};
}

/// 0 is the empty Holder, which is a std::optional or a smart pointer.
template <codec Item, class Holder>
class optional_codec : public counted_codec<optional_codec<Item, Holder>, code_t<Item>, Holder,
                                            sized_by::shape, finite_codec<Item>> {
    using N = code_t<Item>;

public:
    constexpr explicit optional_codec(Item held_item) : item(std::move(held_item)) {
        this->remember_count();
    }

    [[nodiscard]] constexpr Holder decode(exact_argument<N> n) const {
        if (is_zero(*n)) {
            return Holder();
        }
        return held<Holder>(item.decode(predecessor(*n)));
    }

    [[nodiscard]] constexpr N encode(exact_argument<Holder> given) const {
        const Holder& holder = given;
        return holder ? successor(item.encode(*holder)) : from_word<N>(0);
    }

    [[nodiscard]] constexpr tally<work_t<N>> measure(word bits) const {
        return tally_sum<work_t<N>>(count_within(item, bits), from_word<work_t<N>>(1));
    }

    auto find_gaps(gap_search& search) const { return gaps_among(search, item); }

    rule_id describe_shape(grammar& rules) const {
        return rules.container(rule_kind::optional, sizing_of(item).describe_shape(rules));
    }

    Holder read_recipe(recipe_reader& in) const {
        if (in.length() == 0) {
            return Holder();
        }
        return held<Holder>(sizing_of(item).read_recipe(in));
    }

    void write_recipe(const Holder& holder, recipe_writer& out) const {
        out.length(holder ? 1 : 0);
        if (holder) {
            const word size_before = out.size;
            sizing_of(item).write_recipe(*holder, out);
            out.weigh(size_before);
        }
    }

    Item item;
};

template <codec Item, class Holder>
inline constexpr word least_bits<optional_codec<Item, Holder>> = least_bits<Item>;

/// Pointers are decoded afresh, since a copy that the caller kept would share what they point to.
template <codec Item, class T>
class value_run<optional_codec<Item, std::optional<T>>> {
    using C = optional_codec<Item, std::optional<T>>;

public:
    value_run(const C& numbering, const work_code_t<C>& code, value_t<C>* value) {
        if (!is_zero(code)) {
            item_.start(numbering.item, predecessor(code));
        }
        if (value != nullptr) {
            *value = numbering.decode(viewed_as<code_t<C>>(code));
        }
    }

    bool step(const C& numbering, value_t<C>& value) {
        return item_.has_next() && item_.step(numbering.item, *value);
    }

private:
    part_run<Item> item_;
};

template <holding How, class Holder, class T>
struct holder_default : made_of<How, T> {
    template <natural N, codec Item>
    static constexpr optional_codec<Item, Holder> make(Item item) {
        return optional_codec<Item, Holder>(std::move(item));
    }
};

template <class T>
struct standard_codec<std::optional<T>> : holder_default<holding::none, std::optional<T>, T> {};

template <class T>
struct standard_codec<std::unique_ptr<T>>
    : holder_default<holding::pointee, std::unique_ptr<T>, std::remove_const_t<T>> {};

template <class T>
struct standard_codec<std::shared_ptr<T>>
    : holder_default<holding::pointee, std::shared_ptr<T>, std::remove_const_t<T>> {};

} // namespace hfset::detail
