#pragma once

#include <hfset/data/any_codec.hpp>
#include <hfset/data/detail/recursion/stack.hpp>

#include <memory>
#include <type_traits>
#include <utility>

namespace hfset::detail {

/// With libstdc++, Clang needs T's destructor before any `std::pair<K, T>` that T holds. Asking for
/// this function's return type compiles it.
template <class T>
auto compile_destructor(T& value) {
    value.~T();
}

/// One level of a recursion, which adds 1 to a value's size. `Definition::get()` gives its codec.
template <class T, natural N, class Definition>
class level_codec : public codec_types<N, T, sized_by::shape, level_codec<T, N, Definition>> {
    using destructor_first = decltype(detail::compile_destructor(std::declval<T&>()));

public:
    [[nodiscard]] T decode(exact_argument<N> n) const {
        const recursion_level level;
        return definition.get().decode(*n);
    }

    [[nodiscard]] N encode(exact_argument<T> given) const {
        const T& value = given;
        const recursion_level level;
        return definition.get().encode(value);
    }

    bool find_gaps(gap_search& search) const {
        const auto& body = definition.get();
        if constexpr (codec<std::remove_cvref_t<decltype(body)>>) {
            return search.enter(std::addressof(body)) && gaps_of(search, body);
        } else {
            return search.enter(std::addressof(body)) && body.find_gaps(search);
        }
    }

    rule_id describe_shape(grammar& rules) const {
        const auto& body = definition.get();
        rule_id self = rules.owned_by(std::addressof(body));
        if (self == no_rule) {
            self = rules.own(rules.add({.kind = rule_kind::shifted, .shift = 1}),
                             std::addressof(body));
            rules.define(self, sizing_of(body).describe_shape(rules));
        }
        return self;
    }

    T read_recipe(recipe_reader& in) const {
        const recursion_level level;
        return sizing_of(definition.get()).read_recipe(in);
    }

    void write_recipe(const T& value, recipe_writer& out) const {
        const recursion_level level;
        out.grow(1);
        sizing_of(definition.get()).write_recipe(value, out);
    }

    Definition definition;
};

template <class T, natural N, class Definition>
inline constexpr bool may_have_gaps<level_codec<T, N, Definition>> = true;

/// A definition that is given later. It does not own it, which would then own itself.
template <class T, natural N>
class bound_definition {
public:
    void bind(const codec_interface<T, N>* to) const noexcept { *body_ = to; }

    [[nodiscard]] const codec_interface<T, N>& get() const {
        if (*body_ == nullptr) {
            throw domain_error(
                "a recursive codec is used before it is defined, or after it is destroyed");
        }
        return **body_;
    }

private:
    std::shared_ptr<const codec_interface<T, N>*> body_ =
        std::make_shared<const codec_interface<T, N>*>();
};

/// A recursive codec as its own definition sees it.
template <class T, natural N>
using self_codec = level_codec<T, N, bound_definition<T, N>>;

/// Owns the definition, and binds `self` to it for as long.
template <codec Body>
class recursive_codec final : public erased_codec<self_codec<value_t<Body>, code_t<Body>>> {
    using self_type = self_codec<value_t<Body>, code_t<Body>>;

public:
    recursive_codec(const self_type& self, Body body)
        : erased_codec<self_type>(self), definition_(self.definition), body_(std::move(body)) {
        definition_.bind(&body_);
    }
    ~recursive_codec() override { definition_.bind(nullptr); }

    [[nodiscard]] word fewest_elements() const override { return body_.fewest_elements(); }

private:
    bound_definition<value_t<Body>, code_t<Body>> definition_;
    erased_codec<Body> body_;
};

} // namespace hfset::detail
