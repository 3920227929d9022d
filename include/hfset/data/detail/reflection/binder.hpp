#pragma once

#include <hfset/data/detail/reflection/type_parts.hpp>

#include <cstddef>
#include <tuple>

// What has to be written out for each count of fields, since no pack can expand to it.

namespace hfset::detail {

inline constexpr std::size_t most_fields = 32;

/// Neither a bit-field nor a copy of one binds to a volatile reference.
template <class... Fields>
void take_addresses(volatile Fields&... fields);

template <class Types, class References>
struct bound_fields {
    using types = Types;

    References references;
};

/// `takes_after_braces` tells whether T can be made of `Count` pairs of braces, and then those
/// values.
template <std::size_t Count>
struct field_binder {
    template <class T, class... Last>
    static constexpr bool takes_after_braces = Count == 0 && requires { T{Last{}...}; };

    template <class T>
    static constexpr bound_fields<type_list<>, std::tuple<>> bind(T& /*empty*/) {
        return {};
    }
};

#define HFSET_DETAIL_NAME(place) field_##place
#define HFSET_DETAIL_TYPE(place) decltype(field_##place)
#define HFSET_DETAIL_BRACES(place)                                                                 \
    {                                                                                              \
    }
#define HFSET_DETAIL_BINDER(count)                                                                 \
    template <>                                                                                    \
    struct field_binder<count> {                                                                   \
        template <class T, class... Last>                                                          \
        static constexpr bool takes_after_braces =                                                 \
            requires { T{HFSET_DETAIL_##count(HFSET_DETAIL_BRACES), Last{}...}; };                 \
                                                                                                   \
        template <class T>                                                                         \
        static constexpr auto bind(T& value) {                                                     \
            auto& [HFSET_DETAIL_##count(HFSET_DETAIL_NAME)] = value;                               \
            if constexpr (requires {                                                               \
                              detail::take_addresses(HFSET_DETAIL_##count(HFSET_DETAIL_NAME));     \
                          }) {                                                                     \
                auto references = std::tie(HFSET_DETAIL_##count(HFSET_DETAIL_NAME));               \
                return bound_fields<type_list<HFSET_DETAIL_##count(HFSET_DETAIL_TYPE)>,            \
                                    decltype(references)>{references};                             \
            }                                                                                      \
        }                                                                                          \
    };

#define HFSET_DETAIL_1(each) each(1)
#define HFSET_DETAIL_2(each) HFSET_DETAIL_1(each), each(2)
#define HFSET_DETAIL_3(each) HFSET_DETAIL_2(each), each(3)
#define HFSET_DETAIL_4(each) HFSET_DETAIL_3(each), each(4)
#define HFSET_DETAIL_5(each) HFSET_DETAIL_4(each), each(5)
#define HFSET_DETAIL_6(each) HFSET_DETAIL_5(each), each(6)
#define HFSET_DETAIL_7(each) HFSET_DETAIL_6(each), each(7)
#define HFSET_DETAIL_8(each) HFSET_DETAIL_7(each), each(8)
#define HFSET_DETAIL_9(each) HFSET_DETAIL_8(each), each(9)
#define HFSET_DETAIL_10(each) HFSET_DETAIL_9(each), each(10)
#define HFSET_DETAIL_11(each) HFSET_DETAIL_10(each), each(11)
#define HFSET_DETAIL_12(each) HFSET_DETAIL_11(each), each(12)
#define HFSET_DETAIL_13(each) HFSET_DETAIL_12(each), each(13)
#define HFSET_DETAIL_14(each) HFSET_DETAIL_13(each), each(14)
#define HFSET_DETAIL_15(each) HFSET_DETAIL_14(each), each(15)
#define HFSET_DETAIL_16(each) HFSET_DETAIL_15(each), each(16)
#define HFSET_DETAIL_17(each) HFSET_DETAIL_16(each), each(17)
#define HFSET_DETAIL_18(each) HFSET_DETAIL_17(each), each(18)
#define HFSET_DETAIL_19(each) HFSET_DETAIL_18(each), each(19)
#define HFSET_DETAIL_20(each) HFSET_DETAIL_19(each), each(20)
#define HFSET_DETAIL_21(each) HFSET_DETAIL_20(each), each(21)
#define HFSET_DETAIL_22(each) HFSET_DETAIL_21(each), each(22)
#define HFSET_DETAIL_23(each) HFSET_DETAIL_22(each), each(23)
#define HFSET_DETAIL_24(each) HFSET_DETAIL_23(each), each(24)
#define HFSET_DETAIL_25(each) HFSET_DETAIL_24(each), each(25)
#define HFSET_DETAIL_26(each) HFSET_DETAIL_25(each), each(26)
#define HFSET_DETAIL_27(each) HFSET_DETAIL_26(each), each(27)
#define HFSET_DETAIL_28(each) HFSET_DETAIL_27(each), each(28)
#define HFSET_DETAIL_29(each) HFSET_DETAIL_28(each), each(29)
#define HFSET_DETAIL_30(each) HFSET_DETAIL_29(each), each(30)
#define HFSET_DETAIL_31(each) HFSET_DETAIL_30(each), each(31)
#define HFSET_DETAIL_32(each) HFSET_DETAIL_31(each), each(32)

// clang-format off
HFSET_DETAIL_BINDER(1) HFSET_DETAIL_BINDER(2) HFSET_DETAIL_BINDER(3) HFSET_DETAIL_BINDER(4)
HFSET_DETAIL_BINDER(5) HFSET_DETAIL_BINDER(6) HFSET_DETAIL_BINDER(7) HFSET_DETAIL_BINDER(8)
HFSET_DETAIL_BINDER(9) HFSET_DETAIL_BINDER(10) HFSET_DETAIL_BINDER(11) HFSET_DETAIL_BINDER(12)
HFSET_DETAIL_BINDER(13) HFSET_DETAIL_BINDER(14) HFSET_DETAIL_BINDER(15) HFSET_DETAIL_BINDER(16)
HFSET_DETAIL_BINDER(17) HFSET_DETAIL_BINDER(18) HFSET_DETAIL_BINDER(19) HFSET_DETAIL_BINDER(20)
HFSET_DETAIL_BINDER(21) HFSET_DETAIL_BINDER(22) HFSET_DETAIL_BINDER(23) HFSET_DETAIL_BINDER(24)
HFSET_DETAIL_BINDER(25) HFSET_DETAIL_BINDER(26) HFSET_DETAIL_BINDER(27) HFSET_DETAIL_BINDER(28)
HFSET_DETAIL_BINDER(29) HFSET_DETAIL_BINDER(30) HFSET_DETAIL_BINDER(31) HFSET_DETAIL_BINDER(32)

} // namespace hfset::detail
// clang-format on
