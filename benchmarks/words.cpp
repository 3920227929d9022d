// One word at a time, and arrays of words, against code written inline.

#include "inputs.hpp"

#include <bit>
#include <cmath>
#include <cstring>

#if HFSET_DETAIL_X86_KERNELS
#include <immintrin.h>
#endif

namespace bench {
namespace {

using u32 = std::uint32_t;
using u64 = std::uint64_t;

constexpr std::size_t count = 16384;

template <class T>
std::vector<T> random_values(unsigned bits, u64 seed) {
    std::mt19937_64 random(seed);
    std::vector<T> values(count);
    std::ranges::generate(values, [&] { return static_cast<T>(random() >> (64 - bits)); });
    return values;
}

template <std::size_t K>
u64 spread(u64 x) {
    if constexpr (K == 3) {
        x = (x | x << 32) & 0x001f00000000ffff;
        x = (x | x << 16) & 0x001f0000ff0000ff;
        x = (x | x << 8) & 0x100f00f00f00f00f;
        x = (x | x << 4) & 0x10c30c30c30c30c3;
        return (x | x << 2) & 0x1249249249249249;
    } else {
        x = (x | x << 24) & 0x000000ff000000ff;
        x = (x | x << 12) & 0x000f000f000f000f;
        x = (x | x << 6) & 0x0303030303030303;
        return (x | x << 3) & 0x1111111111111111;
    }
}

template <std::size_t K>
u64 gather(u64 x) {
    if constexpr (K == 3) {
        x &= 0x1249249249249249;
        x = (x | x >> 2) & 0x10c30c30c30c30c3;
        x = (x | x >> 4) & 0x100f00f00f00f00f;
        x = (x | x >> 8) & 0x001f0000ff0000ff;
        x = (x | x >> 16) & 0x001f00000000ffff;
        return (x | x >> 32) & 0x1fffff;
    } else {
        x &= 0x1111111111111111;
        x = (x | x >> 3) & 0x0303030303030303;
        x = (x | x >> 6) & 0x000f000f000f000f;
        x = (x | x >> 12) & 0x000000ff000000ff;
        return (x | x >> 24) & 0xffff;
    }
}

/// Sums `call(a, b, c, d)` over random words of this many bits. The sum must be that of `model`.
template <class Call, class Model>
void measure_calls(const std::string& name, unsigned bits, Call call, Model model) {
    measure(name, [=] {
        const std::vector<u64> values = random_values<u64>(bits, 1);
        const auto sum_of = [values](auto f) {
            u64 sum = 0;
            for (std::size_t i = 0; i + 3 < values.size(); ++i) {
                sum += f(values[i], values[i + 1], values[i + 2], values[i + 3]);
            }
            return sum;
        };
        require(sum_of(call) == sum_of(model), name);
        return [=] { keep(sum_of(call)); };
    });
}

template <class Ours, class Inline>
void compare(const std::string& job, unsigned bits, double target, Ours ours, Inline by_hand) {
    measure_calls("word/" + job, bits, ours, by_hand);
    measure_calls("word/" + job + "/inline", bits, by_hand, ours);
    within("word/" + job, "word/" + job + "/inline", target);
}

template <class Tuple>
u64 mixed(const Tuple& parts) {
    return std::apply(
        [](auto... part) {
            u64 sum = 0;
            return ((sum = 3 * sum + part), ...);
        },
        parts);
}

#define OF(...)                                                                                    \
    []([[maybe_unused]] u64 a, [[maybe_unused]] u64 b, [[maybe_unused]] u64 c,                     \
       [[maybe_unused]] u64 d) -> u64 { return __VA_ARGS__; }

void add_single_codes() {
    using namespace hfset;
    static constexpr auto triples =
        tuple_of(identity_codec<u64>{}, identity_codec<u64>{}, identity_codec<u64>{});
    const auto merge3 = OF(spread<3>(a) | spread<3>(b) << 1 | spread<3>(c) << 2);
    const auto split3 = OF(mixed(std::array{gather<3>(a), gather<3>(a >> 1), gather<3>(a >> 2)}));
    compare("merge_3", 21, 1.3, OF(bitmerge_tuple(a, b, c)), merge3);
    compare("merge_3/tuple_of", 21, 1.3, OF(triples.encode({a, b, c})), merge3);
    compare("merge_3/braces", 21, 3, OF(bitmerge_tuple({a, b, c})), merge3);
    static std::vector<u64> range(3);
    compare("merge_3/range", 21, 3,
            OF(range[0] = a, range[1] = b, range[2] = c, bitmerge_tuple(range)), merge3);
    compare("split_3", 63, 1.3, OF(mixed(bitmerge_untuple<3>(a))), split3);
    compare("split_3/tuple_of", 63, 1.3, OF(mixed(triples.decode(a))), split3);
    compare("merge_4", 16, 1.3, OF(bitmerge_tuple(a, b, c, d)),
            OF(spread<4>(a) | spread<4>(b) << 1 | spread<4>(c) << 2 | spread<4>(d) << 3));
    compare("split_4", 64, 1.3, OF(mixed(bitmerge_untuple<4>(a))),
            OF(mixed(std::array{gather<4>(a), gather<4>(a >> 1), gather<4>(a >> 2),
                                gather<4>(a >> 3)})));
}

std::pair<u64, u64> szudzik_by_root(u64 z) {
    auto root = static_cast<u64>(std::sqrt(static_cast<double>(z)));
    root -= root * root > z ? 1 : 0;
    root += z - root * root > 2 * root ? 1 : 0;
    const u64 rest = z - root * root;
    return rest < root ? std::pair(rest, root) : std::pair(root, rest - root);
}

std::pair<u64, u64> cantor_by_root(u64 z) {
    auto w = static_cast<u64>((std::sqrt(8 * static_cast<double>(z) + 1) - 1) / 2);
    w -= w * (w + 1) / 2 > z ? 1 : 0;
    w += z - w * (w + 1) / 2 > w ? 1 : 0;
    return {w - (z - w * (w + 1) / 2), z - w * (w + 1) / 2};
}

void add_pairings() {
    using namespace hfset;
    compare("cantor_pair", 31, 2, OF(cantor_pair(a, b)), OF((a + b) * (a + b + 1) / 2 + b));
    compare("szudzik_pair", 32, 2, OF(szudzik_pair(a, b)), OF(a < b ? b * b + a : a * a + a + b));
    compare("cantor_unpair", 62, 1.3, OF(mixed(cantor_unpair(a))), OF(mixed(cantor_by_root(a))));
    compare("szudzik_unpair", 62, 1.3, OF(mixed(szudzik_unpair(a))), OF(mixed(szudzik_by_root(a))));

    static const auto sets = converted(random_values<u64>(64, 2), [](u64 n) { return nat2set(n); });
    compare("set2nat", 14, 1.2, OF(set2nat<u64>(sets[a])), [](u64 a, u64, u64, u64) {
        u64 bits = 0;
        for (const std::size_t member : sets[a]) {
            bits |= u64{1} << member;
        }
        return bits;
    });
}

#undef OF

#if HFSET_DETAIL_X86_KERNELS
struct points {
    explicit points(unsigned bits)
        : x(random_values<u32>(bits, 1)), y(random_values<u32>(bits, 2)),
          z(random_values<u32>(bits, 3)) {}
    bool operator==(const points&) const = default;

    std::vector<u32> x, y, z;
    std::vector<u64> codes = std::vector<u64>(count);
};

template <std::size_t K>
constexpr u64 lane = K == 2 ? 0x5555555555555555 : 0x1249249249249249;

template <std::size_t K>
__attribute__((target("bmi2"))) void merge_by_pdep(points& p) {
    const u32 *x = p.x.data(), *y = p.y.data(), *z = p.z.data();
    u64* codes = p.codes.data();
    for (std::size_t i = 0; i < count; ++i) {
        codes[i] = _pdep_u64(x[i], lane<K>) | _pdep_u64(y[i], lane<K> << 1) |
                   (K == 2 ? 0 : _pdep_u64(z[i], lane<K> << 2));
    }
}

template <std::size_t K>
__attribute__((target("bmi2"))) void split_by_pext(points& p) {
    u32 *x = p.x.data(), *y = p.y.data(), *z = p.z.data();
    const u64* codes = p.codes.data();
    for (std::size_t i = 0; i < count; ++i) {
        x[i] = static_cast<u32>(_pext_u64(codes[i], lane<K>));
        y[i] = static_cast<u32>(_pext_u64(codes[i], lane<K> << 1));
        if constexpr (K == 3) {
            z[i] = static_cast<u32>(_pext_u64(codes[i], lane<K> << 2));
        }
    }
}

void compare_arrays(const std::string& job, unsigned bits, double target, void (*ours)(points&),
                    void (*by_hand)(points&)) {
    for (const auto& [name, run] : {std::pair(job, ours), {job + "/bmi2", by_hand}}) {
        measure(name, [=, timed = run] {
            points p(bits);
            p.codes = random_values<u64>(63, 4);
            points q = p;
            ours(p);
            by_hand(q);
            require(p == q, job);
            return [p, timed]() mutable { timed(p), keep(p); };
        });
    }
    faster(job, job + "/bmi2", target);
}

void add_arrays() {
    using namespace hfset;
    compare_arrays(
        "array/merge_2", 32, 1.5, [](points& p) { bitmerge_each(p.codes, p.x, p.y); },
        merge_by_pdep<2>);
    compare_arrays(
        "array/split_2", 32, 1.5, [](points& p) { bitmerge_split_each(p.codes, p.x, p.y); },
        split_by_pext<2>);
    compare_arrays(
        "array/merge_3", 21, 1 / 1.1, [](points& p) { bitmerge_each(p.codes, p.x, p.y, p.z); },
        merge_by_pdep<3>);
    compare_arrays(
        "array/split_3", 21, 1, [](points& p) { bitmerge_split_each(p.codes, p.x, p.y, p.z); },
        split_by_pext<3>);
}
#endif

/// The baseline is a pair with a code of the same length.
void add_long_tuples() {
    for (std::size_t k = 2; k <= 8; ++k) {
        const std::string job = "long_tuple/" + std::to_string(k);
        const auto codes = [k] { return random_numbers<mpz_class>(2, k * mebibit); };
        const auto parts = [=](std::size_t n) {
            return converted(codes(),
                             [n](const mpz_class& z) { return hfset::bitmerge_untuple(z, n); });
        };
        measure(job + "/merge", [=] {
            require(hfset::bitmerge_tuple(parts(k)[0]) == codes()[0], job);
            return cycling(parts(k), [](const auto& all) { return hfset::bitmerge_tuple(all); });
        });
        measure(job + "/pair", [=] {
            return cycling(parts(2),
                           [](const auto& two) { return hfset::bitmerge_pair(two[0], two[1]); });
        });
        measure(job + "/split", [=] {
            return cycling(codes(),
                           [k](const mpz_class& z) { return hfset::bitmerge_untuple(z, k); });
        });
        measure(job + "/unpair", [=] {
            return cycling(codes(), [](const mpz_class& z) { return hfset::bitmerge_unpair(z); });
        });
        within(job + "/merge", job + "/pair", 5);
        within(job + "/split", job + "/unpair", 5);
    }
}

void add_adjoin() {
    using set = hfset::hfs<u64>;
    static constexpr u64 size = 30000;
    measure("adjoin/30000", [] {
        const set evens =
            set::set(std::views::iota(u64{0}, size) |
                     std::views::transform([](u64 n) { return set::urelement(2 * n); }));
        return cycling(random_values<u64>(14, 5),
                       [evens](u64 n) { return adjoin(evens, set::urelement(2 * n + 1)); });
    });
    measure("adjoin/memcpy", [] {
        return [from = std::vector<u64>(size, 1), to = std::vector<u64>(size)]() mutable {
            escape(std::memcpy(to.data(), from.data(), size * sizeof(u64)));
        };
    });
    within("adjoin/30000", "adjoin/memcpy", 30);
}

} // namespace

void add_words() {
    add_single_codes();
    add_pairings();
#if HFSET_DETAIL_X86_KERNELS
    if (hfset::is_supported(hfset::instruction_set::bmi2)) {
        add_arrays();
    }
#endif
    add_long_tuples();
    add_adjoin();
}

} // namespace bench
