#pragma once

#include <hfset/codec/detail/combined_codecs.hpp>
#include <hfset/data/detail/orders/feistel.hpp>

#include <utility>

namespace hfset::detail {

template <finite_codec Base>
class shuffled_codec : public codec_adaptor<Base, value_t<Base>> {
    using N = code_t<Base>;
    using W = work_t<N>;

public:
    constexpr shuffled_codec(Base numbering, word seed)
        : codec_adaptor<Base, value_t<Base>>{std::move(numbering)}, is_empty_(is_empty(this->base)),
          last_(last_code()), seed_(seed) {}

    [[nodiscard]] constexpr value_t<Base> decode(const N& n) const {
        W code = natural_cast<W>(n);
        if (is_empty_ || last_ < code) {
            throw_past_count();
        }
        return this->base.decode(narrow<N>(shuffled_code<true>(std::move(code), last_, seed_)));
    }

    [[nodiscard]] constexpr N encode(const value_t<Base>& value) const {
        return narrow<N>(shuffled_code<false>(narrow<W>(this->base.encode(value)), last_, seed_));
    }

private:
    /// Any code may lead to any other, so all must fit N.
    [[nodiscard]] constexpr W last_code() const {
        const tally<W> count = count_within(this->base, saturating_add(room<N>(), 1));
        const tally<W> last = is_empty_ ? count : tally_minus(count, 1);
        if (!last || bit_length(*last) > room<N>()) {
            throw_too_large<N>();
        }
        return *last;
    }

    bool is_empty_;
    W last_;
    word seed_;
};

} // namespace hfset::detail
