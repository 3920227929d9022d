#pragma once

#include <hfset/hfs/detail/value/merge.hpp>

#include <concepts>
#include <cstddef>
#include <typeindex>

// The operators of a set type, from its `merged(a, b, rule)`.

namespace hfset::detail {

/// As friends they are found only for sets, and stay out of the errors of other operands.
template <class Set>
class set_operators {
    /// Union, intersection, difference and symmetric difference. An urelement is a domain_error.
    [[nodiscard]] friend Set operator|(const Set& a, const Set& b) {
        return merged(a, b, {true, true, true});
    }
    [[nodiscard]] friend Set operator&(const Set& a, const Set& b) {
        return merged(a, b, {false, true, false});
    }
    [[nodiscard]] friend Set operator-(const Set& a, const Set& b) {
        return merged(a, b, {true, false, false});
    }
    [[nodiscard]] friend Set operator^(const Set& a, const Set& b) {
        return merged(a, b, {true, false, true});
    }

    friend Set& operator|=(Set& a, const Set& b) { return a = a | b; }
    friend Set& operator&=(Set& a, const Set& b) { return a = a & b; }
    friend Set& operator-=(Set& a, const Set& b) { return a = a - b; }
    friend Set& operator^=(Set& a, const Set& b) { return a = a ^ b; }

    /// For Boost's hash containers.
    friend std::size_t hash_value(const Set& set) noexcept { return std::hash<Set>{}(set); }

    static Set merged(const Set& a, const Set& b, merge_rule keep) {
        return Set::merged(a, b, keep);
    }
};

template <class Set>
concept set_operand = std::derived_from<Set, set_operators<Set>>;

/// For programs that name an operator, as in `hfset::operator|(a, b)`. A using-directive lets them,
/// and argument-dependent lookup does not follow it.
namespace named_operators {

template <set_operand Set>
Set operator|(const Set& a, const Set& b) {
    return a | b;
}
template <set_operand Set>
Set operator&(const Set& a, const Set& b) {
    return a & b;
}
template <set_operand Set>
Set operator-(const Set& a, const Set& b) {
    return a - b;
}
template <set_operand Set>
Set operator^(const Set& a, const Set& b) {
    return a ^ b;
}

} // namespace named_operators
} // namespace hfset::detail

namespace hfset {
using namespace detail::named_operators;
} // namespace hfset
