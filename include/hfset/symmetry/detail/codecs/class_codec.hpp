#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/symmetry/detail/codecs/class_finder.hpp>

#include <cstddef>
#include <utility>

namespace hfset::detail {

template <finite_codec Base>
class class_codec
    : public counted_codec<class_codec<Base>, code_t<Base>, value_t<Base>, sized_by::code> {
    using N = code_t<Base>;
    using T = value_t<Base>;

public:
    class_codec(Base base, class_table table) : base_(std::move(base)), table_(std::move(table)) {
        this->remember_count();
    }

    [[nodiscard]] T decode(exact_argument<N> n) const {
        const std::size_t index = to_size(saturated(this->checked_code(*n)));
        return base_.decode(natural_cast<N>(table_->classes[index].least_code));
    }

    [[nodiscard]] N encode(exact_argument<T> given) const {
        const T& value = given;
        return natural_cast<N>(class_of(value));
    }

    /// How many values are alike with this one, itself included.
    [[nodiscard]] std::size_t class_size(exact_argument<T> given) const {
        const T& value = given;
        return table_->classes[class_of(value)].size;
    }

    /// Both also take what the base's `encode` does, such as any range.
    template <encodable_by<Base> Value>
    [[nodiscard]] N encode(Value&& value) const {
        return natural_cast<N>(class_of(std::forward<Value>(value)));
    }

    template <encodable_by<Base> Value>
    [[nodiscard]] std::size_t class_size(Value&& value) const {
        return table_->classes[class_of(std::forward<Value>(value))].size;
    }

    [[nodiscard]] tally<work_t<N>> measure(word /*bits*/) const {
        return from_word<work_t<N>>(table_->classes.size());
    }
    [[nodiscard]] word fewest_elements() const { return fewest_elements_in(base_); }
    void describe_parts(grammar& rules) const { describe_hidden_part(rules, base_); }

private:
    template <class Value>
    [[nodiscard]] class_table::index class_of(Value&& value) const {
        const word code = detail::word_code_of(base_, std::forward<Value>(value));
        if (code >= table_->class_of.size() ||
            table_->class_of[to_size(code)] == class_table::no_class) {
            throw_not_held();
        }
        return table_->class_of[to_size(code)];
    }

    Base base_;
    shared_value<class_table> table_;
};

/// Only the values that pass a filter have classes.
template <finite_codec Base>
inline constexpr bool may_have_gaps<class_codec<Base>> = false;

} // namespace hfset::detail
