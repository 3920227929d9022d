#pragma once

#include <hfset/natural/traits.hpp>

#include <boost/multiprecision/number.hpp>

/// The unevaluated result of an operator on Boost's numbers, such as `a + b`.
template <class Tag, class A, class B, class C, class D>
struct hfset::natural_traits<boost::multiprecision::detail::expression<Tag, A, B, C, D>> {
    using evaluates_to =
        typename boost::multiprecision::detail::expression<Tag, A, B, C, D>::result_type;
};
