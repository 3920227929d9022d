#pragma once

#include <hfset/natural/adapters/detail/boost_expression.hpp>
#include <hfset/natural/adapters/detail/mpz.hpp>

#include <boost/multiprecision/gmp.hpp>

namespace hfset {
namespace detail {

template <boost::multiprecision::expression_template_option Expressions>
using boost_mpz = boost::multiprecision::number<boost::multiprecision::gmp_int, Expressions>;

template <class Number>
struct boost_mpz_access {
    static mpz_ptr get(Number& n) { return n.backend().data(); }
    static mpz_srcptr get(const Number& n) { return n.backend().data(); }
};

} // namespace detail

template <boost::multiprecision::expression_template_option Expressions>
struct natural_traits<detail::boost_mpz<Expressions>>
    : detail::mpz_traits<detail::boost_mpz<Expressions>,
                         detail::boost_mpz_access<detail::boost_mpz<Expressions>>> {};

} // namespace hfset
