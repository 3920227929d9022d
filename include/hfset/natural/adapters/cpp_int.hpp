#pragma once

#include <hfset/natural/adapters/detail/boost_expression.hpp>
#include <hfset/natural/operator_traits.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <type_traits>
#include <utility>

namespace hfset {
namespace detail {

/// Boost changed the type of the width parameters, so they are matched as `auto`.
template <class Backend>
inline constexpr bool is_cpp_int_backend = false;

template <auto Min, auto Max, auto Sign, auto Checked, class Allocator>
inline constexpr bool is_cpp_int_backend<
    boost::multiprecision::backends::cpp_int_backend<Min, Max, Sign, Checked, Allocator>> = true;

/// A signed backend of fixed width counts its limbs in 16 bits, whatever width it declares.
/// Shifts and sums ask for a limb more than they keep.
template <class Number>
inline constexpr std::size_t cpp_int_width =
    declared_width<Number> != unbounded && std::numeric_limits<Number>::is_signed
        ? min_of(declared_width<Number>,
                 std::size_t{65533} * 8 * sizeof(boost::multiprecision::limb_type))
        : declared_width<Number>;

template <class Number>
struct cpp_int_work {};

/// Before 1.77, Boost can leave a zero limb on top of a long product of fixed width. A wide
/// number also takes its whole width on the stack, for each intermediate value.
template <class Number>
    requires(declared_width<Number> > 1024 && declared_width<Number> != unbounded)
struct cpp_int_work<Number> {
    using work_type = boost::multiprecision::cpp_int;
};

/// A backend that keeps its value in an array of limbs.
template <class Number>
struct cpp_int_limb_access {
    using limb_type = boost::multiprecision::limb_type;

    static std::span<const limb_type> limbs(const Number& n) {
        return {n.backend().limbs(), n.backend().size()};
    }

    template <std::invocable<std::span<limb_type>> Fill>
    static Number from_limbs(std::size_t count, Fill fill) {
        Number n;
        if (count > 0) {
            const auto size = static_cast<decltype(n.backend().size())>(count);
            n.backend().resize(size, size);
            fill(std::span<limb_type>(n.backend().limbs(), count));
            n.backend().normalize();
        }
        return n;
    }
};

/// A narrow backend, which keeps its magnitude in one built-in integer.
template <class Number>
struct cpp_int_value_access {
    using value_type = std::remove_cvref_t<decltype(*std::declval<Number>().backend().limbs())>;
    using value_traits = natural_traits<value_type>;
    using limb_type = typename value_traits::limb_type;

    static typename value_traits::limb_array limbs(const Number& n) {
        return value_traits::limbs(*n.backend().limbs());
    }

    template <std::invocable<std::span<limb_type>> Fill>
    static Number from_limbs(std::size_t count, Fill fill) {
        Number n;
        *n.backend().limbs() = value_traits::from_limbs(count, fill);
        return n;
    }
};

} // namespace detail

/// `cpp_int` and its fixed-width relatives, checked and unchecked.
template <class Backend, boost::multiprecision::expression_template_option Expressions>
    requires detail::is_cpp_int_backend<Backend>
struct natural_traits<boost::multiprecision::number<Backend, Expressions>>
    : std::conditional_t<
          boost::multiprecision::backends::is_trivial_cpp_int<Backend>::value,
          detail::cpp_int_value_access<boost::multiprecision::number<Backend, Expressions>>,
          detail::cpp_int_limb_access<boost::multiprecision::number<Backend, Expressions>>>,
      detail::cpp_int_work<boost::multiprecision::number<Backend, Expressions>> {
    using number_type = boost::multiprecision::number<Backend, Expressions>;

    static constexpr std::size_t max_bits = detail::cpp_int_width<number_type>;

    /// Boost counts bits in the type of `size()`, and silently truncates a longer number.
    static constexpr std::uint64_t capacity_bits =
        detail::highest<decltype(std::declval<Backend>().size())> - 1024;

    static bool is_negative(const number_type& n) { return n.backend().sign(); }
};

} // namespace hfset
