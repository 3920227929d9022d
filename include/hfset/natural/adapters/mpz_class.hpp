#pragma once

#include <hfset/natural/adapters/detail/mpz.hpp>

#include <gmpxx.h>

namespace hfset {
namespace detail {

struct mpz_class_access {
    static mpz_ptr get(mpz_class& n) { return n.get_mpz_t(); }
    static mpz_srcptr get(const mpz_class& n) { return n.get_mpz_t(); }
};

} // namespace detail

template <>
struct natural_traits<mpz_class> : detail::mpz_traits<mpz_class, detail::mpz_class_access> {};

/// The unevaluated result of an operator on `mpz_class`, such as `a + b`.
template <class Expression>
struct natural_traits<__gmp_expr<mpz_t, Expression>> {
    using evaluates_to = mpz_class;
};

} // namespace hfset
