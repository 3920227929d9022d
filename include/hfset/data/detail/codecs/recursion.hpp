#pragma once

#include <hfset/data/any_codec.hpp>
#include <hfset/data/detail/codecs/stack_bounds.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace hfset::detail {

/// One level of the calling thread's recursive codecs. It bounds their count and their stack.
class recursion_level {
public:
    recursion_level() { enter(); }
    recursion_level(const recursion_level&) = delete;
    recursion_level& operator=(const recursion_level&) = delete;
    ~recursion_level() { --open_levels().depth; }

private:
    struct levels {
        word depth = 0;
        std::uintptr_t first_frame = 0;
        /// The bytes of stack that they may take from there.
        word allowed = 0;
    };

    static levels& open_levels() noexcept {
        thread_local levels open;
        return open;
    }

    /// The rest of the thread's stack, less a reserve for the innermost codec and for throwing. A
    /// stack of unknown bounds, such as a fibre's, is taken to have nearly 1 KiB for each level.
    static word stack_allowed(std::uintptr_t frame, word most_levels) noexcept {
        thread_local const stack_bounds stack = ask_stack_bounds();
        if (const word left = frame - stack.low; left < stack.size) {
            const word reserve = max_of<word>(
                stack_to_throw,
                min_of<word>(stack.size / 4, word{64 << 10} * HFSET_DETAIL_FRAME_GROWTH));
            return (left - min_of(left, reserve)) / stack_shares;
        }
        return saturating_multiply(max_of(most_levels, limits{}.max_depth),
                                   word{950} * HFSET_DETAIL_FRAME_GROWTH / stack_shares);
    }

    HFSET_DETAIL_NEVER_INLINE static void enter() {
        levels& open = open_levels();
        const word limit = thread_limits().max_depth;
        const auto frame = reinterpret_cast<std::uintptr_t>(HFSET_DETAIL_FRAME_ADDRESS(limit));
        if (open.depth >= limit) {
            throw_limit(open.depth + 1, limit, "levels of recursion", {error_hint::max_depth});
        }
        if (open.depth == 0) {
            open = {0, frame, stack_allowed(frame, limit)};
        }
        // The next level needs room too, and may be as large as the average of the others.
        const word used = max_of(frame, open.first_frame) - min_of(frame, open.first_frame);
        if (used > open.allowed / 2 && used + used / open.depth > open.allowed) {
            throw_limit(used + used / open.depth, open.allowed, "bytes of stack for its recursion");
        }
        ++open.depth;
    }
};

/// With libstdc++, Clang needs T's destructor before any `std::pair<K, T>` that T holds. Asking for
/// this function's return type compiles it.
template <class T>
auto compile_destructor(T& value) {
    value.~T();
}

/// One level of a recursion, which adds 1 to a value's size. `Definition::get()` gives its codec.
template <class T, natural N, class Definition>
class level_codec : public codec_types<N, T> {
    using destructor_first = decltype(detail::compile_destructor(std::declval<T&>()));

public:
    [[nodiscard]] T decode(const N& n) const {
        const recursion_level level;
        return definition.get().decode(n);
    }

    [[nodiscard]] N encode(const T& value) const {
        const recursion_level level;
        return definition.get().encode(value);
    }

    Definition definition;
};

template <class T, natural N, class Definition>
struct sizing<level_codec<T, N, Definition>> {
    using C = level_codec<T, N, Definition>;

    template <class Body>
    using sizing_of = sizing<std::remove_cvref_t<Body>>;

    static rule_id describe(const C& c, grammar& rules) {
        const auto& body = c.definition.get();
        rule_id self = rules.owned_by(std::addressof(body));
        if (self == no_rule) {
            self = rules.own(rules.add(rule_kind::shifted, no_rule, 1), std::addressof(body));
            rules.define(self, sizing_of<decltype(body)>::describe(body, rules));
        }
        return self;
    }

    static T read(const C& c, recipe_reader& in) {
        const recursion_level level;
        return sizing_of<decltype(c.definition.get())>::read(c.definition.get(), in);
    }

    static void write(const C& c, const T& value, recipe_writer& out) {
        const recursion_level level;
        out.grow(1);
        sizing_of<decltype(c.definition.get())>::write(c.definition.get(), value, out);
    }
};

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
class recursive_codec final : public codec_interface<value_t<Body>, code_t<Body>> {
    using T = value_t<Body>;
    using N = code_t<Body>;

public:
    recursive_codec(self_codec<T, N> self, Body body)
        : self_(std::move(self)), body_(std::move(body)) {
        self_.definition.bind(&body_);
    }
    ~recursive_codec() override { self_.definition.bind(nullptr); }

    [[nodiscard]] T decode(const N& n) const override { return self_.decode(n); }
    [[nodiscard]] N encode(const T& value) const override { return self_.encode(value); }
    [[nodiscard]] tally<work_t<N>> measure(word /*bits*/) const override { return std::nullopt; }
    [[nodiscard]] word fewest_elements() const override { return body_.fewest_elements(); }

    rule_id describe(grammar& rules) const override {
        return sizing<self_codec<T, N>>::describe(self_, rules);
    }
    T read(recipe_reader& in) const override { return sizing<self_codec<T, N>>::read(self_, in); }
    void write(const T& value, recipe_writer& out) const override {
        sizing<self_codec<T, N>>::write(self_, value, out);
    }

private:
    self_codec<T, N> self_;
    erased_codec<Body> body_;
};

} // namespace hfset::detail
