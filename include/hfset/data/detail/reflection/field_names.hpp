#pragma once

#include <hfset/data/detail/reflection/fields.hpp>

#include <cstddef>
#include <memory>
#include <string_view>
#include <tuple>
#include <type_traits>

// A compiler spells the address of a field by its name, where that is a template argument.

namespace hfset::detail {

/// Room for a T that is never made.
template <class T>
union unmade_storage {
    constexpr unmade_storage() noexcept : unmade_nothing() {}
    constexpr ~unmade_storage() {} // NOLINT(modernize-use-equals-default): that may be deleted.

    char unmade_nothing;
    T unmade_value;
};

template <class T>
inline unmade_storage<T> unmade_object;

/// Clang 16 takes the address of a field only inside a class.
template <class Field>
struct field_address {
    Field* pointer;
};

template <class T, std::size_t Index>
constexpr auto address_of_field() {
    const auto fields = detail::bind_fields(unmade_object<T>.unmade_value).references;
    auto* const field = std::addressof(std::get<Index>(fields));
    return field_address<std::remove_reference_t<decltype(*field)>>{field};
}

/// It is empty if the compiler cannot tell it, as for a struct that holds a reference.
template <open_struct T, std::size_t Index>
consteval std::string_view field_name() {
    if constexpr (requires { value_signature<address_of_field<T, Index>()>(); }) {
        const std::string_view name = field_in(value_signature<address_of_field<T, Index>()>());
        return name.starts_with("unmade_") ? "" : name;
    } else {
        return "";
    }
}

} // namespace hfset::detail
