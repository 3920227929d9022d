#pragma once

#include <hfset/codec/builtin_codecs.hpp>
#include <hfset/codec/detail/codecs/origins.hpp>
#include <hfset/codec/detail/codecs/stepper.hpp>
#include <hfset/codec/detail/digits/digit_scale.hpp>

#include <array>
#include <cstddef>
#include <tuple>
#include <utility>

// Pairs, tuples and structs. A Layout says how a value holds its parts, and a Join how the codes of
// two or more unbounded parts become one.

namespace hfset::detail {

template <natural N, std::size_t Size>
constexpr std::array<N, Size> zeros() {
    return []<std::size_t... Index>(std::index_sequence<Index...>) {
        return std::array<N, Size>{(static_cast<void>(Index), from_word<N>(0))...};
    }(std::make_index_sequence<Size>{});
}

template <class Tuple>
struct tuple_layout {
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

template <natural N, class Layout, class Join, class Indices, codec... Parts>
class indexed_product;

template <natural N, class Layout, class Join, codec... Parts>
using product_codec =
    indexed_product<N, Layout, Join, typename indices_of<Parts...>::type, Parts...>;

/// The code is the unbounded parts' code * the finite parts' count + the finite parts' code, in
/// which the last varies fastest.
template <natural N, class Layout, class Join, std::size_t... Index, codec... Parts>
class indexed_product<N, Layout, Join, std::index_sequence<Index...>, Parts...>
    : public counted_codec<product_codec<N, Layout, Join, Parts...>, N, typename Layout::value_type,
                           sized_by::shape, (finite_codec<Parts> && ...)> {
    using W = work_t<N>;
    using value = typename Layout::value_type;

    static constexpr std::size_t unbounded_parts =
        (std::size_t{0} + ... + (finite_codec<Parts> ? 0 : 1));

public:
    /// One for each part.
    using codes = std::array<W, sizeof...(Parts)>;

    constexpr indexed_product(Layout places, Join join, Parts... each_part)
        : layout(std::move(places)), parts(std::move(each_part)...), join_(std::move(join)) {
        if constexpr (unbounded_parts > 0) {
            require_endless(!(is_empty(std::get<Index>(parts)) || ...));
        }
        this->remember_count();
        if constexpr (unbounded_parts == 0) {
            scale_ = digit_scale(saturated(this->tally_within(word_bits)));
            radices_ = {saturated(count_within(std::get<Index>(parts), word_bits))...};
        }
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr value decode(exact_argument<N> n) const {
        if constexpr (unbounded_parts == 0) {
            if (const word code = saturated(*n); code < scale_.count()) [[likely]] {
                return decode_word(scale_.digits_of(code));
            }
        }
        return decode_any(*n);
    }

    [[nodiscard]] HFSET_DETAIL_HOT constexpr N encode(exact_argument<value> given) const {
        const value& v = given;
        if constexpr (unbounded_parts == 0) {
            if (scale_.count() > 0) [[likely]] {
                return encode_word(v);
            }
        }
        return encode_any(v);
    }

    [[nodiscard]] constexpr tally<W> measure([[maybe_unused]] word bits) const {
        tally<W> count = from_word<W>(1);
        ((count = tally_product(count, count_within(std::get<Index>(parts), bits), bits)), ...);
        return count;
    }

    [[nodiscard]] constexpr word fewest_elements() const {
        word sum = 0;
        ((sum = saturating_add(sum, fewest_elements_in(std::get<Index>(parts)))), ...);
        return sum;
    }

    [[nodiscard]] constexpr codes split(const N& n) const {
        W code = this->checked_code(n);
        codes result = zeros<W, sizeof...(Parts)>();
        for_each_part<true>([&]<class Part>(const Part& part, std::size_t index) {
            if constexpr (finite_codec<Part>) {
                result[index] = take_digit(code, count_to_decode(part, code));
            }
        });
        std::array<W, unbounded_parts> joined = zeros<W, unbounded_parts>();
        if constexpr (unbounded_parts == 1) {
            joined[0] = std::move(code);
        } else if constexpr (unbounded_parts > 1) {
            join_.split(code, joined);
        }
        swap_unbounded(result, joined);
        return result;
    }

    auto find_gaps(gap_search& search) const {
        return gaps_among(search, std::get<Index>(parts)...);
    }

    rule_id describe_shape(grammar& rules) const {
        return rules.product({sizing_of(std::get<Index>(parts)).describe_shape(rules)...});
    }

    value read_recipe([[maybe_unused]] recipe_reader& in) const {
        if constexpr (requires { Layout::is_traced; }) {
            if (origin_log* const log = origin_log::current()) [[unlikely]] {
                return layout.traced(*log, [&] {
                    return std::tuple<value_t<Parts>...>{
                        sizing_of(std::get<Index>(parts)).read_recipe(in)...};
                });
            }
        }
        [[maybe_unused]] std::tuple<value_t<Parts>...> values{
            sizing_of(std::get<Index>(parts)).read_recipe(in)...};
        return layout.make(std::move(std::get<Index>(values))...);
    }

    void write_recipe([[maybe_unused]] const value& v, [[maybe_unused]] recipe_writer& out) const {
        (sizing_of(std::get<Index>(parts)).write_recipe(layout.template part<Index>(v), out), ...);
    }

    Layout layout;
    std::tuple<Parts...> parts;

private:
    template <bool FromLast, class Visit>
    constexpr void for_each_part([[maybe_unused]] Visit visit) const {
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
            });
    }

    // Braces decode the parts in order.

    HFSET_DETAIL_HOT constexpr value decode_word([[maybe_unused]] digit_reader digits) const {
        [[maybe_unused]] const scope_to_make<value> scope;
        [[maybe_unused]] std::tuple<value_t<Parts>...> values{
            std::get<Index>(parts).decode(from_word<N>(digits.next(radices_[Index])))...};
        return layout.make(std::move(std::get<Index>(values))...);
    }

    constexpr value decode_any(const N& n) const {
        [[maybe_unused]] const scope_to_make<value> scope;
        [[maybe_unused]] const codes all = split(n);
        [[maybe_unused]] std::tuple<value_t<Parts>...> values{
            std::get<Index>(parts).decode(viewed_as<N>(all[Index]))...};
        return layout.make(std::move(std::get<Index>(values))...);
    }

    HFSET_DETAIL_HOT constexpr N encode_word([[maybe_unused]] const value& v) const {
        word code = 0;
        ((code = code * radices_[Index] +
                 saturated(std::get<Index>(parts).encode(layout.template part<Index>(v)))),
         ...);
        return from_word<N>(code);
    }

    constexpr N encode_any([[maybe_unused]] const value& v) const {
        codes all{narrow<W>(std::get<Index>(parts).encode(layout.template part<Index>(v)))...};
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
        for_each_part<false>([&]<class Part>(const Part& part, [[maybe_unused]] std::size_t index) {
            if constexpr (finite_codec<Part>) {
                code =
                    with_digit(code, [&] { return count_to_encode(part); }, std::move(all[index]));
            }
        });
        return narrow<N>(std::move(code));
    }

    Join join_;
    /// The scale and the parts' counts decode a short code, where all parts are finite.
    digit_scale scale_;
    std::array<word, unbounded_parts == 0 ? sizeof...(Parts) : 0> radices_{};
};

template <codec First, codec Second, class Join>
using pair_of_codec =
    product_codec<code_t<First>, tuple_layout<std::pair<value_t<First>, value_t<Second>>>, Join,
                  First, Second>;

template <natural N, class Join, codec... Parts>
using tuple_of_codec =
    product_codec<N, tuple_layout<std::tuple<value_t<Parts>...>>, Join, Parts...>;

template <natural N, class Layout, class Join, class Indices, codec... Parts>
inline constexpr word least_bits<indexed_product<N, Layout, Join, Indices, Parts...>> =
    (word{0} + ... + least_bits<Parts>);

/// An odometer of the finite parts. The unbounded ones are decoded each time it turns over.
template <natural N, class Layout, class Join, std::size_t... Index, codec... Parts>
class stepper<indexed_product<N, Layout, Join, std::index_sequence<Index...>, Parts...>> {
    using C = product_codec<N, Layout, Join, Parts...>;
    using W = work_t<N>;

public:
    stepper(const C& numbering, const W& code)
        : stepper(numbering, code, numbering.split(viewed_as<N>(code))) {}

    bool step([[maybe_unused]] const C& numbering, [[maybe_unused]] value_t<C>& value) {
        if constexpr (!finite_codec<C>) {
            code_ = successor(code_);
        }
        const bool went_on = (turn<sizeof...(Index) - 1 - Index>(numbering, value) || ...);
        if constexpr (!finite_codec<C>) {
            if (!went_on) {
                value = numbering.decode(viewed_as<N>(code_));
            }
        }
        return went_on || !finite_codec<C>;
    }

private:
    stepper([[maybe_unused]] const C& numbering, const W& code,
            [[maybe_unused]] const typename C::codes& codes)
        : code_(code), parts_(stepper<Parts>(std::get<Index>(numbering.parts), codes[Index])...) {}

    template <std::size_t Place>
    bool turn([[maybe_unused]] const C& numbering, [[maybe_unused]] value_t<C>& value) {
        if constexpr (finite_codec<std::tuple_element_t<Place, std::tuple<Parts...>>>) {
            return std::get<Place>(parts_).step(std::get<Place>(numbering.parts),
                                                numbering.layout.template part<Place>(value));
        } else {
            return false;
        }
    }

    W code_;
    std::tuple<stepper<Parts>...> parts_;
};

} // namespace hfset::detail
