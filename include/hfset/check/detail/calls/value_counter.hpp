#pragma once

#include <hfset/codec/detail/codecs/counted_codec.hpp>

#include <tuple>

namespace hfset::detail {

/// Counts the values that a check could try. Some codecs find theirs only as far as they are asked.
class value_counter {
public:
    /// The count, or `huge` if it has more than so many bits. It may give a longer count too.
    [[nodiscard]] virtual word count_within(word bits) const = 0;

protected:
    ~value_counter() = default;
};

/// Counts the tuples of a value of each codec.
template <codec... Codecs>
class tuple_counter final : public value_counter {
public:
    explicit tuple_counter(const Codecs&... each) noexcept : codecs_(each...) {}

    [[nodiscard]] word count_within(word bits) const override {
        return std::apply(
            [bits](const Codecs&... each) {
                word count = 1;
                ((count = saturating_multiply(count, saturated(detail::count_within(each, bits)))),
                 ...);
                return count;
            },
            codecs_);
    }

private:
    std::tuple<const Codecs&...> codecs_;
};

} // namespace hfset::detail
