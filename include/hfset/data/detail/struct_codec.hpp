#pragma once

#include <hfset/data/codec_for.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>
#include <utility>

namespace hfset::detail {

/// Converts an integer, or an array of integers, exactly.
template <class To>
struct convert_to {
    template <integers<To> From>
    HFSET_DETAIL_HOT constexpr To operator()(const From& value) const {
        return exact_number<To>(value);
    }
};

template <class To, std::size_t Size>
struct convert_to<std::array<To, Size>> {
    template <integers<To> From>
    HFSET_DETAIL_HOT constexpr std::array<To, Size>
    operator()(const std::array<From, Size>& items) const {
        return make_row<To, Size>(
            Size, [&](std::size_t i) HFSET_DETAIL_HOT { return exact_number<To>(items[i]); });
    }
};

// clang-format off
template <class C, class Member>
concept fits_member = codec<C> &&
    (std::same_as<value_t<C>, Member> || std::invocable<convert_to<Member>, value_t<C>>); // A field's codec must have the member's type as its value_type.
// clang-format on

template <class Member, fits_member<Member> C>
constexpr codec auto codec_for_member(C numbering) {
    if constexpr (std::same_as<value_t<C>, Member>) {
        return numbering;
    } else {
        return converted(std::move(numbering), convert_to<Member>{}, convert_to<value_t<C>>{});
    }
}

template <class Owner, class Member, codec C>
struct field_with_codec {
    Member Owner::* pointer;
    C numbering;
};

template <class Field>
struct field_traits {};

template <class Owner, class Member>
    requires(!std::is_function_v<Member>)
struct field_traits<Member Owner::*> {
    using owner = Owner;
    using member = Member;
    using number = void;

    static constexpr Member Owner::* pointer(Member Owner::* bare) { return bare; }

    template <natural N>
        requires has_default_codec<Member, N>
    static constexpr codec auto numbering(Member Owner::* /*bare*/) {
        return default_codec<Member, N, nulls::allowed>();
    }
};

template <class Owner, class Member, codec C>
struct field_traits<field_with_codec<Owner, Member, C>> {
    using owner = Owner;
    using member = Member;
    using number = code_t<C>;

    static constexpr Member Owner::* pointer(const field_with_codec<Owner, Member, C>& given) {
        return given.pointer;
    }

    template <natural N>
        requires codec_over<C, N>
    static constexpr codec auto numbering(field_with_codec<Owner, Member, C> given) {
        return codec_for_member<Member>(std::move(given.numbering));
    }
};

template <class Field>
concept field_like = requires { typename field_traits<Field>::owner; };

/// The first of these types that is not void.
template <class N, class... Rest>
struct first_named : std::type_identity<N> {};

template <class Next, class... Rest>
struct first_named<void, Next, Rest...> : first_named<Next, Rest...> {};

template <class N, field_like... Fields>
using struct_number_t =
    typename first_named<N, typename field_traits<Fields>::number..., std::uint64_t>::type;

/// The most derived of these classes, since a pointer to an inherited member names the base.
template <class T, class... Rest>
struct most_derived : std::type_identity<T> {};

template <class T, class Next, class... Rest>
struct most_derived<T, Next, Rest...>
    : most_derived<std::conditional_t<std::derived_from<Next, T>, Next, T>, Rest...> {};

template <field_like... Fields>
using struct_t = typename most_derived<typename field_traits<Fields>::owner...>::type;

// clang-format off
template <class N, class... Fields>
concept fields_of_one_struct =
    std::default_initializable<struct_t<Fields...>> && // struct_of needs a default constructor; or use compose(tuple_of(...), to, from).
    (std::derived_from<struct_t<Fields...>, typename field_traits<Fields>::owner> && ...) && // All fields must be members of one struct.
    (requires(Fields given) { field_traits<Fields>::template numbering<N>(given); } && ...); // Each field needs a codec with the same number type, or a type with a default one.
// clang-format on

template <class T, class... Members>
class struct_layout {
public:
    using value_type = T;

    static constexpr bool is_traced = true;

    constexpr explicit struct_layout(Members T::*... pointers) : pointers_(pointers...) {
        const auto occurs_once = [&](auto pointer) {
            return (0 + ... + (are_same(pointer, pointers) ? 1 : 0)) == 1;
        };
        if (!(occurs_once(pointers) && ...)) {
            throw domain_error("a field is listed twice");
        }
    }

    [[nodiscard]] constexpr T make(Members&&... values) const {
        return assembled(std::index_sequence_for<Members...>{}, values...);
    }

    /// Makes a value for a check's report, from the tuple that `read` returns. An aggregate is
    /// printed field by field, in the order of their addresses.
    template <std::invocable Read>
    HFSET_DETAIL_NEVER_INLINE T traced(origin_log& log, Read read) const {
        const auto from_tuple = [this](std::tuple<Members...>&& all) {
            return std::apply([this](Members&... each) { return this->make(std::move(each)...); },
                              all);
        };
        if constexpr (std::is_aggregate_v<T>) {
            T value = from_tuple(read());
            const volatile void* before = std::addressof(value);
            const auto follows = [&](const volatile void* field) {
                return std::exchange(before, field) <= field;
            };
            log.is_out_of_order |= !std::apply(
                [&](auto... each) { return (follows(std::addressof(value.*each)) && ...); },
                pointers_);
            return value;
        } else {
            return log.trace<T>(read, from_tuple);
        }
    }

    template <std::size_t Index, class Value>
    constexpr auto& part(Value& value) const {
        return value.*std::get<Index>(pointers_);
    }

private:
    template <class A, class B>
    static constexpr bool are_same([[maybe_unused]] A a, [[maybe_unused]] B b) {
        if constexpr (std::same_as<A, B>) {
            return a == b;
        } else {
            return false;
        }
    }

    template <std::size_t... Index>
    constexpr T assembled(std::index_sequence<Index...> /*all*/, Members&... values) const {
        T result{};
        ((part<Index>(result) = std::move(values)), ...);
        return result;
    }

    std::tuple<Members T::*...> pointers_;
};

template <natural N, field_like... Fields>
using struct_codec =
    indexed_product<N, struct_layout<struct_t<Fields...>, typename field_traits<Fields>::member...>,
                    length_join, std::index_sequence_for<Fields...>,
                    decltype(field_traits<Fields>::template numbering<N>(
                        std::declval<Fields>()))...>;

} // namespace hfset::detail
