#pragma once

#include <hfset/data/detail/struct_codec.hpp>

#include <utility>

namespace hfset {

/// A member and its codec, for `struct_of`. Integer types may differ, also those of a std::array's
/// items, and are converted exactly.
template <class Owner, class Member, detail::fits_member<Member> C>
[[nodiscard]] constexpr detail::field_with_codec<Owner, Member, C> field(Member Owner::* member,
                                                                         C numbering) {
    return {member, std::move(numbering)};
}

/// Your own struct: `struct_of(field(&card::rank, between<N>(2, 14)), &card::is_face_up)`. A bare
/// member takes `codec_for` its type; if all are bare, N is std::uint64_t unless you name it. A
/// member that is not listed decodes to its default and is not encoded. The order is that of
/// `tuple_of`, but `length_pair` joins the unbounded fields.
template <natural_or_void N = void, detail::field_like... Fields>
    requires detail::fields_of_one_struct<detail::struct_number_t<N, Fields...>, Fields...>
[[nodiscard]] constexpr detail::struct_codec<detail::struct_number_t<N, Fields...>, Fields...>
struct_of(Fields... fields) {
    using number = detail::struct_number_t<N, Fields...>;
    detail::struct_layout<detail::struct_t<Fields...>,
                          typename detail::field_traits<Fields>::member...>
        layout{detail::field_traits<Fields>::pointer(fields)...};
    return {
        layout, {}, detail::field_traits<Fields>::template numbering<number>(std::move(fields))...};
}

} // namespace hfset
