// nat2set and set2nat on 2^20 bits, against loops written by hand.

#include "inputs.hpp"

#include <bit>
#include <cstring>

namespace bench {
namespace {

using sizes = std::vector<std::size_t>;

template <class N>
std::vector<N> numbers_with(unsigned thinning) {
    return random_numbers<N>(4, mebibit, thinning);
}

std::size_t by_scan1(const mpz_class& n, sizes& out) {
    std::size_t count = 0;
    for (mp_bitcnt_t bit = mpz_scan1(n.get_mpz_t(), 0); bit != ~mp_bitcnt_t{0};
         bit = mpz_scan1(n.get_mpz_t(), bit + 1)) {
        out[count++] = bit;
    }
    return count;
}

std::size_t by_trailing_zeros(const mpz_class& n, sizes& out) {
    const mp_limb_t* const words = mpz_limbs_read(n.get_mpz_t());
    const std::size_t size = mpz_size(n.get_mpz_t());
    std::size_t* next = out.data();
    for (std::size_t i = 0; i < size; ++i) {
        for (mp_limb_t rest = words[i]; rest != 0; rest &= rest - 1) {
            *next++ = i * GMP_NUMB_BITS + static_cast<std::size_t>(std::countr_zero(rest));
        }
    }
    return static_cast<std::size_t>(next - out.data());
}

/// `fill(n, buffer)` returns the count.
template <class N, class Slot = std::size_t, class Fill>
void measure_filling(const std::string& name, unsigned thinning, Fill fill) {
    measure(name, [=] {
        const std::vector<N> numbers = numbers_with<N>(thinning);
        std::vector<Slot> buffer(mebibit);
        require(std::ranges::equal(std::span(buffer).first(fill(numbers[0], buffer)),
                                   hfset::members(numbers[0])),
                name);
        return cycling(numbers, [fill, buffer](const N& n) mutable { return fill(n, buffer); });
    });
}

template <class N, class Encode>
void measure_encoding(const std::string& name, Encode encode) {
    measure(name, [=]() mutable {
        const std::vector<N> numbers = numbers_with<N>(1);
        const std::vector<sizes> sets =
            converted(numbers, [](const N& n) { return hfset::nat2set(n); });
        require(encode(sets[0]) == numbers[0], name);
        return cycling(sets, encode);
    });
}

template <class N>
void add_sets_of() {
    const std::string type = name_of<N>();
    const auto ours = [](const N& n, auto& buffer) { return hfset::nat2set(n, buffer); };
    measure("nat2set/half/vector/" + type, [] {
        return cycling(numbers_with<N>(1), [](const N& n) { return hfset::nat2set(n); });
    });
    faster("nat2set/half/vector/" + type, "nat2set/half/mpz_scan1", 3);
    measure_filling<N>("nat2set/half/" + type, 1, ours);
    faster("nat2set/half/" + type, "nat2set/half/mpz_scan1", 12);
    faster("nat2set/half/" + type, "nat2set/half/trailing_zeros", 2.5);
    within("nat2set/half/" + type, "nat2set/half/memset");
    measure_filling<N, std::uint32_t>("nat2set/half/uint32/" + type, 1, ours);
    within("nat2set/half/uint32/" + type, "nat2set/half/uint32/memset", 4);
    for (const unsigned thinning : {6U, 12U}) {
        const std::string job = "nat2set/1_in_" + std::to_string(1U << thinning) + "/";
        measure_filling<N>(job + type, thinning, ours);
        faster(job + type, job + "trailing_zeros", 1);
    }
    measure_encoding<N>("set2nat/" + type, [](const sizes& set) { return hfset::set2nat<N>(set); });
    faster("set2nat/" + type, "set2nat/mpz_setbit", 2.5);
}

void measure_memset(const std::string& name, std::size_t slot_size) {
    measure(name, [slot_size] {
        return [buffer = std::vector<char>(mebibit / 2 * slot_size)]() mutable {
            escape(std::memset(buffer.data(), 1, buffer.size()));
        };
    });
}

} // namespace

void add_sets() {
    measure_filling<mpz_class>("nat2set/half/mpz_scan1", 1, by_scan1);
    measure_filling<mpz_class>("nat2set/half/trailing_zeros", 1, by_trailing_zeros);
    measure_filling<mpz_class>("nat2set/1_in_64/trailing_zeros", 6, by_trailing_zeros);
    measure_filling<mpz_class>("nat2set/1_in_4096/trailing_zeros", 12, by_trailing_zeros);
    measure_memset("nat2set/half/memset", sizeof(std::size_t));
    measure_memset("nat2set/half/uint32/memset", sizeof(std::uint32_t));
    measure_encoding<mpz_class>("set2nat/mpz_setbit", [](const sizes& set) {
        mpz_class n;
        mpz_realloc2(n.get_mpz_t(), set.back() + 1);
        for (const std::size_t member : set) {
            mpz_setbit(n.get_mpz_t(), member);
        }
        return n;
    });
    const auto at_density = [](unsigned thinning) {
        return "density/1_in_" + std::to_string(1U << thinning);
    };
    for (unsigned thinning = 1; thinning <= 12; ++thinning) {
        measure_filling<mpz_class>(
            at_density(thinning), thinning,
            [](const mpz_class& n, sizes& out) { return hfset::nat2set(n, out); });
        within(at_density(thinning), at_density(thinning - 1), 1.25);
    }
    add_sets_of<cpp_int>();
    add_sets_of<mpz_class>();
}

} // namespace bench
