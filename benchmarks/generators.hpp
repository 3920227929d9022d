#pragma once

#include "../tests/check/subjects.hpp"

#include <rapidcheck.h>

#include <cstdint>

// The generators that RapidCheck needs for these types, and a way to run it in silence.

template <>
struct rc::Arbitrary<subjects::drink> {
    static Gen<subjects::drink> arbitrary() {
        return gen::element(subjects::drink::tea, subjects::drink::coffee);
    }
};

template <>
struct rc::Arbitrary<subjects::order> {
    using order = subjects::order;

    static Gen<order> arbitrary() {
        return gen::build<order>(gen::set(&order::kind), gen::set(&order::cups),
                                 gen::set(&order::notes));
    }
};

template <>
struct rc::Arbitrary<subjects::few> {
    static Gen<subjects::few> arbitrary() {
        return gen::construct<subjects::few>(
            gen::arbitrary<bool>(), gen::element<std::optional<bool>>(std::nullopt, false, true),
            gen::arbitrary<subjects::drink>());
    }
};

template <>
struct rc::Arbitrary<subjects::expr> {
    using expr = subjects::expr;

    /// Each level halves the size, so that it ends.
    static Gen<expr> arbitrary() {
        return gen::withSize([](int size) {
            const auto number = gen::construct<expr>(gen::arbitrary<int>());
            const auto part = gen::scale(0.5, gen::makeUnique<expr>(gen::lazy(&arbitrary)));
            return size == 0
                       ? number
                       : gen::oneOf(
                             number,
                             gen::construct<expr>(gen::construct<subjects::sum>(part, part)),
                             gen::construct<expr>(gen::construct<subjects::product>(part, part)));
        });
    }
};

namespace bench {

template <class Property>
rc::detail::TestResult rapidcheck(Property holds, int tries, int max_size, std::uint64_t seed) {
    rc::detail::TestParams options;
    options.seed = seed;
    options.maxSuccess = tries;
    options.maxSize = max_size;
    return rc::detail::checkTestable(holds, rc::detail::TestMetadata{}, options);
}

} // namespace bench
