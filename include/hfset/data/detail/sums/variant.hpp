#pragma once

#include <hfset/codec/detail/codecs/sizing.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/data/detail/reflection/type_parts.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <utility>
#include <variant>

// The orders of a variant. `counts(bits)` gives each alternative's count, as `count_within` does.
//
//   split(code, counts, is_finite)         returns the alternative, and leaves its own code
//   join(index, code, counts, is_finite)   undoes that

namespace hfset::detail {

/// The finite alternatives come first, one after another, and then the unbounded ones take turns.
struct finite_first_order {
    template <natural W, class Counts, std::size_t Size>
    static constexpr std::size_t split(W& code, Counts counts,
                                       const std::array<bool, Size>& is_finite) {
        const std::array<tally<W>, Size> each = counts(bit_length(code));
        for (std::size_t i = 0; i < Size; ++i) {
            if (is_finite[i] && is_below(code, each[i])) {
                return i;
            }
            if (is_finite[i]) {
                code = minus(code, *each[i]);
            }
        }
        const word takers = max_of<word>(unbounded_before(Size, is_finite), 1);
        const word turn = saturated(take_digit<W>(code, from_word<W>(takers)));
        std::size_t index = 0;
        for (word passed = 0; is_finite[index] || passed < turn; ++index) {
            if (!is_finite[index]) {
                ++passed;
            }
        }
        return index;
    }

    template <natural W, class Counts, std::size_t Size>
    static constexpr W join(std::size_t index, W code, Counts counts,
                            const std::array<bool, Size>& is_finite) {
        if (!is_finite[index]) {
            code =
                checked_add(checked_multiply(code, from_word<W>(unbounded_before(Size, is_finite))),
                            from_word<W>(unbounded_before(index, is_finite)));
        }
        std::array<tally<W>, Size> each = counts(room<W>());
        for (std::size_t i = 0; i < (is_finite[index] ? index : Size); ++i) {
            if (is_finite[i]) {
                code = checked_add(code, counted(std::move(each[i])));
            }
        }
        return code;
    }

    template <std::size_t Size>
    static constexpr word unbounded_before(std::size_t index,
                                           const std::array<bool, Size>& is_finite) {
        return static_cast<word>(std::count(is_finite.data(), is_finite.data() + index, false));
    }
};

/// Round r has the value r of each alternative that has one.
struct interleaved_order {
    template <natural W, class Counts, std::size_t Size>
    static constexpr std::size_t split(W& code, Counts counts,
                                       const std::array<bool, Size>& /*is_finite*/) {
        const std::array<tally<W>, Size> each = counts(bit_length(code));
        // Each pass takes the rounds up to the next one in which an alternative is missing.
        for (W round = from_word<W>(0);;) {
            std::array<std::size_t, Size> present{};
            std::size_t size = 0;
            const tally<W>* end = nullptr;
            for (std::size_t i = 0; i < Size; ++i) {
                if (is_below(round, each[i])) {
                    present[size++] = i;
                    if (each[i] && (end == nullptr || *each[i] < **end)) {
                        end = &each[i];
                    }
                }
            }
            auto [rounds, turn] = detail::divide(code, from_word<W>(size));
            if (end == nullptr || rounds < minus(**end, round)) {
                code = W(round + rounds);
                return present[to_size(saturated(turn))];
            }
            code = minus(code, W(minus(**end, round) * from_word<W>(size)));
            round = **end;
        }
    }

    template <natural W, class Counts, std::size_t Size>
    static constexpr W join(std::size_t index, const W& round, Counts counts,
                            const std::array<bool, Size>& /*is_finite*/) {
        const std::array<tally<W>, Size> each = counts(bit_length(round));
        W code = from_word<W>(0);
        word present = 0;
        word turn = 0;
        for (std::size_t i = 0; i < Size; ++i) {
            if (is_below(round, each[i])) {
                ++present;
                turn += i < index ? 1 : 0;
            } else {
                code = checked_add(code, *each[i]);
            }
        }
        return checked_add(checked_multiply(round, from_word<W>(present)),
                           checked_add(code, from_word<W>(turn)));
    }
};

template <natural N, class Order, class Indices, codec... Alternatives>
class sum_codec;

template <natural N, codec... Alternatives>
using variant_codec =
    sum_codec<N, finite_first_order, typename indices_of<Alternatives...>::type, Alternatives...>;

template <natural N, codec... Alternatives>
using interleaved_codec =
    sum_codec<N, interleaved_order, typename indices_of<Alternatives...>::type, Alternatives...>;

/// It reaches each alternative through a table, so that a recursive codec's frame holds one and not
/// all.
template <natural N, class Order, std::size_t... Index, codec... Alternatives>
class sum_codec<N, Order, std::index_sequence<Index...>, Alternatives...>
    : public counted_codec<sum_codec<N, Order, std::index_sequence<Index...>, Alternatives...>, N,
                           std::variant<value_t<Alternatives>...>, sized_by::shape,
                           (finite_codec<Alternatives> && ...)> {
    using W = work_t<N>;
    using value = std::variant<value_t<Alternatives>...>;

    static constexpr std::size_t size = sizeof...(Alternatives);

public:
    static constexpr std::array<bool, size> is_finite{finite_codec<Alternatives>...};

    constexpr explicit sum_codec(Alternatives... each_alternative)
        : alternatives(std::move(each_alternative)...) {
        this->remember_count();
    }

    [[nodiscard]] constexpr value decode(exact_argument<N> n) const {
        W code = this->checked_code(*n);
        const std::size_t index = split(code);
        return alternative_at(index, code);
    }

    [[nodiscard]] HFSET_DETAIL_ALWAYS_INLINE constexpr value alternative_at(std::size_t index,
                                                                            const W& code) const {
        return decoders[index](*this, code);
    }

    [[nodiscard]] constexpr N encode(exact_argument<value> given) const {
        const value& v = given;
        const std::size_t index = checked_index(v);
        return join(index, encoders[index](*this, v));
    }

    [[nodiscard]] constexpr tally<W> measure(word bits) const {
        tally<W> sum = from_word<W>(0);
        for (const tally<W>& next : counts(bits)) {
            sum = tally_sum(sum, next);
        }
        return sum;
    }

    /// Returns the alternative, and leaves its own code.
    HFSET_DETAIL_NEVER_INLINE constexpr std::size_t split(W& code) const {
        return Order::split(code, [this](word bits) { return counts(bits); }, is_finite);
    }

    auto find_gaps(gap_search& search) const {
        return gaps_among(search, std::get<Index>(alternatives)...);
    }

    rule_id describe_shape(grammar& rules) const {
        return rules.sum({sizing_of(std::get<Index>(alternatives)).describe_shape(rules)...});
    }

    value read_recipe(recipe_reader& in) const {
        static constexpr std::array readers{&read_one<Index>...};
        return readers[to_size(in.alternative())](*this, in);
    }

    void write_recipe(const value& v, recipe_writer& out) const {
        static constexpr std::array writers{&write_one<Index>...};
        out.alternative(checked_index(v));
        writers[v.index()](*this, v, out);
    }

    std::tuple<Alternatives...> alternatives;

private:
    static constexpr std::size_t checked_index(const value& v) {
        if (v.valueless_by_exception()) {
            throw_not_held();
        }
        return v.index();
    }

    template <std::size_t Place>
    static constexpr value decode_one(const sum_codec& self, const W& code) {
        return value(std::in_place_index<Place>,
                     std::get<Place>(self.alternatives).decode(viewed_as<N>(code)));
    }

    template <std::size_t Place>
    static constexpr W encode_one(const sum_codec& self, const value& v) {
        return narrow<W>(std::get<Place>(self.alternatives).encode(std::get<Place>(v)));
    }

    template <std::size_t Place>
    static value read_one(const sum_codec& self, recipe_reader& in) {
        return value(std::in_place_index<Place>,
                     sizing_of(std::get<Place>(self.alternatives)).read_recipe(in));
    }

    template <std::size_t Place>
    static void write_one(const sum_codec& self, const value& v, recipe_writer& out) {
        sizing_of(std::get<Place>(self.alternatives)).write_recipe(std::get<Place>(v), out);
    }

    static constexpr std::array<value (*)(const sum_codec&, const W&), size> decoders{
        &decode_one<Index>...};
    static constexpr std::array<W (*)(const sum_codec&, const value&), size> encoders{
        &encode_one<Index>...};

    [[nodiscard]] constexpr std::array<tally<W>, size> counts(word bits) const {
        return {count_within(std::get<Index>(alternatives), bits)...};
    }

    HFSET_DETAIL_NEVER_INLINE constexpr N join(std::size_t index, W code) const {
        return narrow<N>(Order::join(
            index, std::move(code), [this](word bits) { return counts(bits); }, is_finite));
    }
};

template <natural N, class Indices, codec... Alternatives>
inline constexpr word least_bits<sum_codec<N, finite_first_order, Indices, Alternatives...>> =
    max_of(word{0}, least_bits<Alternatives>...);

/// The values of one alternative.
template <natural N, std::size_t... Index, codec... Alternatives>
class value_run<sum_codec<N, finite_first_order, std::index_sequence<Index...>, Alternatives...>> {
    using C = variant_codec<N, Alternatives...>;

public:
    value_run(const C& numbering, work_t<N> code, value_t<C>* value) {
        const std::size_t index = numbering.split(code);
        // Unbounded alternatives that take turns have no runs.
        const bool has_run = C::is_finite[index] || finite_first_order::unbounded_before(
                                                        sizeof...(Index), C::is_finite) == 1;
        const auto start_if = [&](bool is_chosen, auto& run, const auto& alternative) {
            if (is_chosen) {
                run.start(alternative, code);
            }
        };
        (start_if(has_run && Index == index, std::get<Index>(runs_),
                  std::get<Index>(numbering.alternatives)),
         ...);
        if (value != nullptr) {
            *value = numbering.alternative_at(index, code);
        }
    }

    bool step(const C& numbering, value_t<C>& value) {
        return ((std::get<Index>(runs_).has_next() &&
                 std::get<Index>(runs_).step(std::get<Index>(numbering.alternatives),
                                             std::get<Index>(value))) ||
                ...);
    }

private:
    /// At most one is started.
    std::tuple<part_run<Alternatives>...> runs_;
};

template <class... Alternatives>
struct standard_codec<std::variant<Alternatives...>> : made_of<holding::one, Alternatives...> {
    template <natural N, codec... Codecs>
    static constexpr variant_codec<N, Codecs...> make(Codecs... each) {
        return variant_codec<N, Codecs...>(std::move(each)...);
    }
};

} // namespace hfset::detail
