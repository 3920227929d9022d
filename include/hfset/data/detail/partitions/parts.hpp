#pragma once

#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/codec/detail/codecs/wide_codes.hpp>
#include <hfset/container/detail/sharing.hpp>
#include <hfset/data/detail/partitions/bounded_compositions.hpp>
#include <hfset/data/detail/partitions/compositions.hpp>
#include <hfset/data/detail/partitions/partitions.hpp>
#include <hfset/data/detail/scalars/conversions.hpp>

#include <cstddef>
#include <initializer_list>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

// Parts with a given sum, which are positive unless the Order has bounds `least` and `most`. An
// Order has that `sum`, an optional `length`, and:
//
//   measure(bits)   the count
//   unrank(code)    the parts
//   rank(parts)     the code of valid parts, which it may overwrite
//   next(parts)     steps to the next, or returns false after the last
//   on<W>()         the same order on another number type

namespace hfset::detail {

template <natural N, template <class> class Order>
class parts_codec
    : public counted_codec<parts_codec<N, Order>, N, std::vector<std::size_t>, sized_by::code> {
public:
    using wide_codec = parts_codec;

    explicit parts_codec(Order<work_t<N>> numbering) : order(std::move(numbering)) {
        this->remember_count();
    }

    [[nodiscard]] std::vector<std::size_t> decode(exact_argument<N> n) const {
        return order.unrank(this->checked_code(*n));
    }

    [[nodiscard]] N encode(exact_argument<std::vector<std::size_t>> parts) const {
        return encode_range(*parts);
    }

    template <natural_range Parts>
    [[nodiscard]] N encode(Parts&& parts) const {
        return encode_range(parts);
    }

    template <natural Part>
    [[nodiscard]] N encode(std::initializer_list<Part> parts) const {
        return encode_range(parts);
    }

    [[nodiscard]] tally<work_t<N>> measure(word bits) const { return order.measure(bits); }
    [[nodiscard]] word fewest_elements() const { return order.length.value_or(0); }

    [[nodiscard]] tally<big_natural> wide_count() const {
        return wide_order().measure(whole_count_bits);
    }
    [[nodiscard]] std::vector<std::size_t> wide_decode(const big_natural& code) const {
        return wide_order().unrank(code);
    }

    Order<work_t<N>> order;

private:
    [[nodiscard]] const auto& wide_order() const {
        return wide_order_.get([this] { return order.template on<deferred<big_natural, N>>(); });
    }

    template <natural_range Parts>
    N encode_range(Parts& parts) const {
        small_vector<word, 64> all;
        word rest = order.sum;
        for (const auto& next : parts) {
            const word part = saturated(next);
            if constexpr (requires { order.least; }) {
                if (part < order.least || part > order.most) {
                    throw domain_error("a part is not within the codec's bounds");
                }
            } else if (part == 0) {
                throw domain_error("a part is 0");
            }
            if (part > rest || bit_length(evaluate(next)) > word_bits) {
                throw_wrong_sum();
            }
            if constexpr (!std::ranges::sized_range<Parts>) {
                require_elements(all.size() + 1);
            }
            rest -= part;
            all.push_back(part);
        }
        if (rest != 0) {
            throw_wrong_sum();
        }
        require_length(all.size(), order.length.value_or(all.size()));
        return narrow<N>(order.rank(all));
    }

    [[noreturn]] void throw_wrong_sum() const {
        throw domain_error("the parts do not add up to " + std::to_string(order.sum));
    }

    shared_on_demand wide_order_;
};

template <natural N>
using partition_codec = parts_codec<N, partition_order>;

template <natural N>
using composition_codec = parts_codec<N, composition_order>;

template <natural N>
using fixed_composition_codec = parts_codec<N, fixed_composition_order>;

template <natural N>
using bounded_composition_codec = parts_codec<N, bounded_composition_order>;

template <natural N, template <class> class Order>
struct stepper<parts_codec<N, Order>> {
    using C = parts_codec<N, Order>;

    stepper(const C& /*numbering*/, const work_t<N>& /*code*/) {}

    static bool step(const C& numbering, std::vector<std::size_t>& parts) {
        if (numbering.order.next(parts)) [[likely]] {
            return true;
        }
        parts = numbering.order.unrank(from_word<work_t<N>>(0));
        return false;
    }
};

} // namespace hfset::detail
