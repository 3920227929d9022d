#pragma once

#include "harness.hpp"

#include <hfset/boost.hpp>
#include <hfset/gmp.hpp>

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace bench {

using boost::multiprecision::cpp_int;

inline constexpr std::size_t mebibit = std::size_t{1} << 20;

template <class N>
std::string name_of() {
    return std::is_same_v<N, cpp_int> ? "cpp_int" : "mpz_class";
}

/// Seeded numbers of this many bits, with one bit in 2^thinning set.
template <class N>
std::vector<N> random_numbers(std::size_t count, std::size_t bits, unsigned thinning = 1) {
    gmp_randclass random(gmp_randinit_mt);
    std::vector<N> numbers;
    while (numbers.size() < count) {
        mpz_class n = random.get_z_bits(bits);
        for (unsigned i = 1; i < thinning; ++i) {
            n &= mpz_class(random.get_z_bits(bits));
        }
        mpz_setbit(n.get_mpz_t(), bits - 1);
        numbers.push_back(hfset::natural_cast<N>(n));
    }
    return numbers;
}

/// Gives each iteration the next input, so that the branch predictor cannot learn one.
template <class Input, std::invocable<const Input&> Use>
work cycling(std::vector<Input> inputs, Use use) {
    return [inputs = std::move(inputs), use = std::move(use), next = std::size_t{0}]() mutable {
        keep(use(inputs[next++ % inputs.size()]));
    };
}

template <class Input, std::invocable<const Input&> Convert>
auto converted(const std::vector<Input>& inputs, Convert convert) {
    std::vector<std::invoke_result_t<Convert, const Input&>> results;
    results.reserve(inputs.size());
    for (const Input& input : inputs) {
        results.push_back(convert(input));
    }
    return results;
}

} // namespace bench
