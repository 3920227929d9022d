#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/digit_scale.hpp>

#include <array>
#include <cstddef>
#include <tuple>
#include <utility>

// Pairs, tuples and structs. A Shape says how a value holds its parts, and a Join how the codes of
// two or more unbounded parts become one.

namespace hfset::detail {

template <natural N, std::size_t Size>
constexpr std::array<N, Size> zeros() {
    return []<std::size_t... Index>(std::index_sequence<Index...>) {
        return std::array<N, Size>{(static_cast<void>(Index), from_word<N>(0))...};
    }(std::make_index_sequence<Size>{});
}

template <class Tuple>
struct tuple_shape {
    using value_type = Tuple;

    template <class... Parts>
    static constexpr Tuple make(Parts&&... parts) {
        return Tuple(std::forward<Parts>(parts)...);
    }

    template <std::size_t Index, class Value>
    static constexpr auto& part(Value& tuple) {
        return std::get<Index>(tuple);
    }
};

struct bitmerge_join {
    template <natural W, std::size_t Size>
    static constexpr W join(const std::array<W, Size>& codes) {
        return join(codes, std::make_index_sequence<Size>{});
    }

    template <natural W, std::size_t... Index>
    HFSET_DETAIL_ALWAYS_INLINE static constexpr W join(const std::array<W, sizeof...(Index)>& codes,
                                                       std::index_sequence<Index...> /*all*/) {
        return bitmerge_tuple<W>(codes[Index]...);
    }

    template <natural W, std::size_t Size>
    static constexpr void split(const W& code, std::array<W, Size>& codes) {
        codes = bitmerge_untuple<Size>(code);
    }
};

struct length_join {
    template <natural W, std::size_t Size>
    static constexpr W join(const std::array<W, Size>& codes) {
        return join_by_length<W>(codes);
    }

    template <natural W, std::size_t Size>
    static constexpr void split(const W& code, std::array<W, Size>& codes) {
        split_by_length<W>(code, codes);
    }
};

template <pairing Pairing>
struct pairing_join {
    using N = code_t<Pairing>;
    using W = work_t<N>;

    [[nodiscard]] constexpr W join(std::array<W, 2>& codes) const {
        return narrow<W>(
            pairs.encode({narrow<N>(std::move(codes[0])), narrow<N>(std::move(codes[1]))}));
    }

    constexpr void split(const W& code, std::array<W, 2>& codes) const {
        auto [x, y] = pairs.decode(viewed_as<N>(code));
        codes = {narrow<W>(std::move(x)), narrow<W>(std::move(y))};
    }

    Pairing pairs;
};

/// The code is the unbounded parts' code * the finite parts' count + the finite parts' code, in
/// which the last varies fastest.
template <natural N, class Shape, class Join, codec... Parts>
class product_codec
    : public counted_codec<product_codec<N, Shape, Join, Parts...>, N, typename Shape::value_type,
                           (finite_codec<Parts> && ...)> {
    using W = work_t<N>;
    using value = typename Shape::value_type;
    using indices = std::index_sequence_for<Parts...>;

    static constexpr std::size_t unbounded_parts =
        (std::size_t{0} + ... + (finite_codec<Parts> ? 0 : 1));

public:
    /// One for each part.
    using codes = std::array<W, sizeof...(Parts)>;

    constexpr product_codec(Shape layout, Join join, Parts... each_part)
        : shape(std::move(layout)), parts(std::move(each_part)...), join_(std::move(join)) {
        if constexpr (unbounded_parts > 0) {
            require_endless(
                std::apply([](const Parts&... all) { return !(is_empty(all) || ...); }, parts));
        }
        this->remember_count();
        if constexpr (unbounded_parts == 0) {
            scale_ = digit_scale(saturated(this->tally_within(word_bits)));
            for_each_part<false>(
                [this](const auto& part, [[maybe_unused]] std::size_t index) {
                    radices_[index] = saturated(count_within(part, word_bits));
                },
                indices{});
        }
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr value decode(const N& n) const {
        if constexpr (unbounded_parts == 0) {
            if (const word code = saturated(n); code < scale_.count()) [[likely]] {
                return decode_word(scale_.digits_of(code), indices{});
            }
        }
        return decode_any(n, indices{});
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr N encode(const value& v) const {
        if constexpr (unbounded_parts == 0) {
            if (scale_.count() > 0) [[likely]] {
                return encode_word(v, indices{});
            }
        }
        return encode_any(v, indices{});
    }

    [[nodiscard]] constexpr tally<W> measure([[maybe_unused]] word bits) const {
        tally<W> count = from_word<W>(1);
        std::apply(
            [&](const Parts&... all) {
                ((count = tally_product(count, count_within(all, bits), bits)), ...);
            },
            parts);
        return count;
    }

    [[nodiscard]] constexpr word fewest_elements() const {
        word sum = 0;
        std::apply(
            [&](const Parts&... all) {
                ((sum = saturating_add(sum, fewest_elements_in(all))), ...);
            },
            parts);
        return sum;
    }

    [[nodiscard]] constexpr codes split(const N& n) const {
        W code = this->checked_code(n);
        codes result = zeros<W, sizeof...(Parts)>();
        for_each_part<true>(
            [&]<class Part>(const Part& part, std::size_t index) {
                if constexpr (finite_codec<Part>) {
                    result[index] = take_digit(code, count_to_decode(part, code));
                }
            },
            indices{});
        std::array<W, unbounded_parts> joined = zeros<W, unbounded_parts>();
        if constexpr (unbounded_parts == 1) {
            joined[0] = std::move(code);
        } else if constexpr (unbounded_parts > 1) {
            join_.split(code, joined);
        }
        swap_unbounded(result, joined);
        return result;
    }

    Shape shape;
    std::tuple<Parts...> parts;

private:
    template <bool FromLast, class Visit, std::size_t... Index>
    constexpr void for_each_part([[maybe_unused]] Visit visit,
                                 std::index_sequence<Index...> /*all*/) const {
        [[maybe_unused]] constexpr std::size_t last = sizeof...(Index) - 1;
        (visit(std::get<(FromLast ? last - Index : Index)>(parts), FromLast ? last - Index : Index),
         ...);
    }

    constexpr void swap_unbounded(codes& all, std::array<W, unbounded_parts>& joined) const {
        std::size_t next = 0;
        for_each_part<false>(
            [&]<class Part>(const Part& /*part*/, [[maybe_unused]] std::size_t index) {
                if constexpr (!finite_codec<Part>) {
                    std::swap(all[index], joined[next++]);
                }
            },
            indices{});
    }

    // Braces decode the parts in order.

    template <std::size_t... Index>
    HFSET_DETAIL_HOT constexpr value decode_word([[maybe_unused]] digit_reader digits,
                                                 std::index_sequence<Index...> /*all*/) const {
        [[maybe_unused]] const scope_to_make<value> scope;
        [[maybe_unused]] std::tuple<value_t<Parts>...> values{
            std::get<Index>(parts).decode(from_word<N>(digits.next(radices_[Index])))...};
        return shape.make(std::move(std::get<Index>(values))...);
    }

    template <std::size_t... Index>
    constexpr value decode_any(const N& n, std::index_sequence<Index...> /*all*/) const {
        [[maybe_unused]] const scope_to_make<value> scope;
        [[maybe_unused]] const codes all = split(n);
        [[maybe_unused]] std::tuple<value_t<Parts>...> values{
            std::get<Index>(parts).decode(viewed_as<N>(all[Index]))...};
        return shape.make(std::move(std::get<Index>(values))...);
    }

    template <std::size_t... Index>
    HFSET_DETAIL_HOT constexpr N encode_word([[maybe_unused]] const value& v,
                                             std::index_sequence<Index...> /*all*/) const {
        word code = 0;
        ((code = code * radices_[Index] +
                 saturated(std::get<Index>(parts).encode(shape.template part<Index>(v)))),
         ...);
        return from_word<N>(code);
    }

    template <std::size_t... Index>
    constexpr N encode_any([[maybe_unused]] const value& v,
                           std::index_sequence<Index...> /*all*/) const {
        codes all{narrow<W>(std::get<Index>(parts).encode(shape.template part<Index>(v)))...};
        return join_codes(all);
    }

    constexpr N join_codes(codes& all) const {
        std::array<W, unbounded_parts> joined = zeros<W, unbounded_parts>();
        swap_unbounded(all, joined);
        W code = from_word<W>(0);
        if constexpr (unbounded_parts == 1) {
            code = std::move(joined[0]);
        } else if constexpr (unbounded_parts > 1) {
            code = join_.join(joined);
        }
        for_each_part<false>(
            [&]<class Part>(const Part& part, [[maybe_unused]] std::size_t index) {
                if constexpr (finite_codec<Part>) {
                    code = with_digit(
                        code, [&] { return count_to_encode(part); }, std::move(all[index]));
                }
            },
            indices{});
        return narrow<N>(std::move(code));
    }

    Join join_;
    /// With the parts' counts, it serves where all are finite and their product is short.
    digit_scale scale_;
    std::array<word, unbounded_parts == 0 ? sizeof...(Parts) : 0> radices_{};
};

template <codec First, codec Second, class Join>
using pair_of_codec =
    product_codec<code_t<First>, tuple_shape<std::pair<value_t<First>, value_t<Second>>>, Join,
                  First, Second>;

template <natural N, class Join, codec... Parts>
using tuple_of_codec = product_codec<N, tuple_shape<std::tuple<value_t<Parts>...>>, Join, Parts...>;

template <codec C, class Indices, codec... Parts>
struct product_sizing;

template <codec C, std::size_t... Index, codec... Parts>
struct product_sizing<C, std::index_sequence<Index...>, Parts...> {
    static rule_id describe([[maybe_unused]] const C& c, grammar& rules) {
        return rules.product({sizing<Parts>::describe(std::get<Index>(c.parts), rules)...});
    }

    static value_t<C> read(const C& c, [[maybe_unused]] recipe_reader& in) {
        [[maybe_unused]] std::tuple<value_t<Parts>...> values{
            sizing<Parts>::read(std::get<Index>(c.parts), in)...};
        return c.shape.make(std::move(std::get<Index>(values))...);
    }

    static void write([[maybe_unused]] const C& c, [[maybe_unused]] const value_t<C>& v,
                      [[maybe_unused]] recipe_writer& out) {
        (sizing<Parts>::write(std::get<Index>(c.parts), c.shape.template part<Index>(v), out), ...);
    }
};

template <natural N, class Shape, class Join, codec... Parts>
struct sizing<product_codec<N, Shape, Join, Parts...>>
    : product_sizing<product_codec<N, Shape, Join, Parts...>, std::index_sequence_for<Parts...>,
                     Parts...> {};

} // namespace hfset::detail
