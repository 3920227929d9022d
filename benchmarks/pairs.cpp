// Bit merging and Cantor's inverse, against code written by hand.

#include "inputs.hpp"

#include <cstring>

#if HFSET_DETAIL_X86_KERNELS
#include <immintrin.h>
#endif

namespace bench {
namespace {

using words = std::vector<mp_limb_t>;

/// Nothing here branches on the data, so two inputs are enough.
template <class N>
std::vector<N> codes() {
    return random_numbers<N>(2, 2 * mebibit);
}

template <class N>
std::vector<std::pair<N, N>> halves() {
    return converted(codes<N>(), [](const N& z) { return hfset::bitmerge_unpair(z); });
}

#if HFSET_DETAIL_X86_KERNELS
constexpr std::uint64_t even = 0x5555555555555555;

bool has_words(const mpz_class& n, const mp_limb_t* expected) {
    return std::equal(expected, expected + mpz_size(n.get_mpz_t()), mpz_limbs_read(n.get_mpz_t()));
}

__attribute__((target("bmi2"))) mp_limb_t* by_pdep(const std::pair<mpz_class, mpz_class>& pair,
                                                   mp_limb_t* z) {
    const mp_limb_t* const x = mpz_limbs_read(pair.first.get_mpz_t());
    const mp_limb_t* const y = mpz_limbs_read(pair.second.get_mpz_t());
    for (std::size_t i = 0; i < mebibit / 64; ++i) {
        const mp_limb_t a = x[i];
        const mp_limb_t b = y[i];
        z[2 * i] = _pdep_u64(a, even) | _pdep_u64(b, ~even);
        z[2 * i + 1] = _pdep_u64(a >> 32, even) | _pdep_u64(b >> 32, ~even);
    }
    return z;
}

/// Writes x, and y behind it.
__attribute__((target("bmi2"))) mp_limb_t* by_pext(const mpz_class& code, mp_limb_t* out) {
    const mp_limb_t* const z = mpz_limbs_read(code.get_mpz_t());
    for (std::size_t i = 0; i < mebibit / 64; ++i) {
        const mp_limb_t low = z[2 * i];
        const mp_limb_t high = z[2 * i + 1];
        out[i] = _pext_u64(low, even) | _pext_u64(high, even) << 32;
        out[mebibit / 64 + i] = _pext_u64(low, ~even) | _pext_u64(high, ~even) << 32;
    }
    return out;
}

void add_bmi2_baselines() {
    measure("bitmerge_pair/pdep", [] {
        words z(2 * mebibit / 64);
        require(has_words(codes<mpz_class>()[0], by_pdep(halves<mpz_class>()[0], z.data())),
                "pdep");
        return cycling(halves<mpz_class>(),
                       [z](const auto& pair) mutable { return by_pdep(pair, z.data()); });
    });
    measure("bitmerge_unpair/pext", [] {
        words out(2 * mebibit / 64);
        const auto [x, y] = halves<mpz_class>()[0];
        require(has_words(x, by_pext(codes<mpz_class>()[0], out.data())) &&
                    has_words(y, &out[mebibit / 64]),
                "pext");
        return cycling(codes<mpz_class>(),
                       [out](const mpz_class& z) mutable { return by_pext(z, out.data()); });
    });
}
#endif

inline std::uint64_t spread_inline(std::uint64_t v) {
    v = (v ^ v << 16) & 0x0000ffff0000ffff;
    v = (v ^ v << 8) & 0x00ff00ff00ff00ff;
    v = (v ^ v << 4) & 0x0f0f0f0f0f0f0f0f;
    v = (v ^ v << 2) & 0x3333333333333333;
    return (v ^ v << 1) & 0x5555555555555555;
}

template <class Merge>
void measure_small_merges(const std::string& name, Merge merge) {
    measure(name, [=] {
        std::mt19937 random(1);
        std::vector<std::uint32_t> values(8192);
        std::ranges::generate(values, [&] { return static_cast<std::uint32_t>(random()); });
        require(merge(values[0], values[1]) ==
                    hfset::bitmerge_tuple<std::uint64_t>({values[0], values[1]}),
                name);
        return [merge, values, out = std::vector<std::uint64_t>(values.size() / 2)]() mutable {
            for (std::size_t i = 0; i < out.size(); ++i) {
                out[i] = merge(values[2 * i], values[2 * i + 1]);
            }
            escape(out.data());
        };
    });
}

template <class N>
std::vector<N> cantor_codes() {
    return random_numbers<N>(4, 1U << 16);
}

std::pair<cpp_int, cpp_int> by_formula(const cpp_int& z) {
    const cpp_int diagonal = (cpp_int(sqrt(cpp_int(8 * z + 1))) - 1) / 2;
    const cpp_int y = z - diagonal * (diagonal + 1) / 2;
    return {diagonal - y, y};
}

template <class N>
void add_pairs_of() {
    const std::string type = name_of<N>();
    measure("bitmerge_pair/" + type, [] {
        return cycling(halves<N>(), [](const std::pair<N, N>& pair) {
            return hfset::bitmerge_pair(pair.first, pair.second);
        });
    });
    faster("bitmerge_pair/" + type, "bitmerge_pair/pdep", 2.5);
    within("bitmerge_pair/" + type, "bitmerge/memcpy");
    measure("bitmerge_unpair/" + type, [] {
        return cycling(codes<N>(), [](const N& z) { return hfset::bitmerge_unpair(z); });
    });
    faster("bitmerge_unpair/" + type, "bitmerge_unpair/pext", 2.5);
    within("bitmerge_unpair/" + type, "bitmerge/memcpy");
    measure("cantor_unpair/" + type, [] {
        return cycling(cantor_codes<N>(), [](const N& z) { return hfset::cantor_unpair(z); });
    });
}

} // namespace

void add_pairs() {
#if HFSET_DETAIL_X86_KERNELS
    if (hfset::is_supported(hfset::instruction_set::bmi2)) {
        add_bmi2_baselines();
    }
#endif
    measure("bitmerge/memcpy", [] {
        return cycling(codes<mpz_class>(), [out = words(2 * mebibit / GMP_NUMB_BITS)](
                                               const mpz_class& z) mutable {
            return std::memcpy(out.data(), mpz_limbs_read(z.get_mpz_t()), 2 * mebibit / 8);
        });
    });
    add_pairs_of<cpp_int>();
    add_pairs_of<mpz_class>();

    measure_small_merges("bitmerge_pair/32_bits/hfset", [](std::uint32_t x, std::uint32_t y) {
        return hfset::bitmerge_pair<std::uint64_t>(x, y);
    });
    measure_small_merges("bitmerge_pair/32_bits/shifts", [](std::uint32_t x, std::uint32_t y) {
        return spread_inline(x) | spread_inline(y) << 1;
    });
    faster("bitmerge_pair/32_bits/hfset", "bitmerge_pair/32_bits/shifts", 1);

    measure("cantor_unpair/boost_sqrt", [] {
        const cpp_int z = cantor_codes<cpp_int>()[0];
        require(by_formula(z) == hfset::cantor_unpair(z), "Cantor's formula");
        return cycling(cantor_codes<cpp_int>(), by_formula);
    });
    measure("cantor_unpair/mpz_sqrt", [] {
        return cycling(cantor_codes<mpz_class>(), [root = mpz_class()](const mpz_class& z) mutable {
            mpz_sqrt(root.get_mpz_t(), z.get_mpz_t());
            return &root;
        });
    });
    faster("cantor_unpair/cpp_int", "cantor_unpair/boost_sqrt", 15);
    within("cantor_unpair/mpz_class", "cantor_unpair/mpz_sqrt", 1.5);
}

} // namespace bench
