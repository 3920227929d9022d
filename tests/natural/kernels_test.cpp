#include "support/library.hpp"

#include <span>

namespace {

using words = std::vector<std::uint64_t>;
using detail::word_span;

constexpr std::uint64_t fence = 0xdeadbeef;

/// One bit in 2^thinning is set; the top word is not zero.
words random_words(random_source& random, std::size_t count, unsigned thinning) {
    words result(count, ~0ULL);
    for (std::uint64_t& next : result) {
        for (unsigned i = 0; i < thinning; ++i) {
            next &= random.word();
        }
    }
    if (count > 0 && result.back() == 0) {
        result.back() = 1;
    }
    return result;
}

/// Runs a kernel on `size` slots between fences, which are part of the result.
template <class Slot, class Kernel>
std::vector<Slot> fenced(std::size_t offset, std::size_t size, Kernel kernel) {
    std::vector<Slot> slots(offset + size + 64, static_cast<Slot>(fence));
    kernel(std::span(slots).subspan(offset, size));
    return slots;
}

/// What every kernel makes of one input. It ends with its allocation, so that AddressSanitizer
/// sees a read past it.
std::vector<words> run_kernels(const words& storage, std::size_t offset, const words& other) {
    const word_span z{std::span(storage).subspan(offset)};
    const auto count = static_cast<std::size_t>(detail::count_bits(z));
    const auto positions = [&](auto out) { detail::write_positions(z, out); };
    const words wide = fenced<std::uint64_t>(offset, count, positions);
    const std::vector<std::uint32_t> narrow = fenced<std::uint32_t>(offset, count, positions);
    std::vector<words> results{{count}, wide, words(narrow.begin(), narrow.end())};
    for (const std::uint64_t bits : {z.bit_length(), z.bit_length() - (count > 0 ? 1 : 0)}) {
        bool inside = false;
        const words scattered = fenced<std::uint64_t>(offset, z.size(), [&](auto out) {
            inside = detail::scatter_bits(std::span(wide).subspan(offset, count), out, bits);
        });
        results.push_back(inside ? scattered : words());
    }
    results.push_back(fenced<std::uint64_t>(
        offset, 2 * z.size(), [&](auto out) { detail::merge_bits(z, word_span(other), out); }));
    words odd;
    results.push_back(fenced<std::uint64_t>(offset, (z.size() + 1) / 2, [&](auto x) {
        odd = fenced<std::uint64_t>(7 - offset, z.size() / 2,
                                    [&](auto y) { detail::unmerge_bits(z, x, y); });
    }));
    results.push_back(odd);
    return results;
}

std::vector<words> run_kernels_with(instruction_set set, const words& storage, std::size_t offset,
                                    const words& other) {
    const scoped_instruction_set forced(set);
    return run_kernels(storage, offset, other);
}

} // namespace

TEST_CASE("every instruction set agrees with the portable kernels", "[natural]") {
    SEEDED_RANDOM();
    for (std::size_t size = 0; size <= 200; ++size) {
        for (std::size_t offset = 0; offset < 8; ++offset) {
            const auto thinning =
                static_cast<unsigned>(random.below(3) == 0 ? random.below(13) : random.below(3));
            const words storage = random_words(random, offset + size, thinning);
            const words other =
                random_words(random, size - random.below(std::min<std::size_t>(size, 2) + 1), 1);
            const auto expected =
                run_kernels_with(instruction_set::portable, storage, offset, other);
            CAPTURE(size, offset, thinning);
            REQUIRE(words(expected[3].begin() + static_cast<std::ptrdiff_t>(offset),
                          expected[3].end() - 64) ==
                    words(storage.begin() + static_cast<std::ptrdiff_t>(offset), storage.end()));
            for (const auto set :
                 {instruction_set::bmi2, instruction_set::avx2, instruction_set::avx512}) {
                CAPTURE(static_cast<int>(set));
                if (is_supported(set)) {
                    REQUIRE((run_kernels_with(set, storage, offset, other) == expected));
                }
            }
        }
    }
}

TEST_CASE("an instruction set is forced for one scope", "[natural]") {
    const instruction_set usual = active_instruction_set();
    CHECK(is_supported(usual));
    for (const auto set : {instruction_set::portable, instruction_set::bmi2, instruction_set::avx2,
                           instruction_set::avx512}) {
        if (is_supported(set)) {
            const scoped_instruction_set forced(set);
            CHECK(active_instruction_set() == set);
        } else {
            CHECK_THROWS_AS(scoped_instruction_set(set), domain_error);
        }
        CHECK(active_instruction_set() == usual);
    }
}

#if HFSET_DETAIL_X86_KERNELS
TEST_CASE("the AVX-512 kernel that VBMI2 replaces agrees with the portable one", "[natural]") {
    SEEDED_RANDOM();
    for (unsigned thinning = 0; thinning < 6 && is_supported(instruction_set::avx512); ++thinning) {
        const words storage = random_words(random, 192, thinning);
        const word_span z(storage);
        const auto count = static_cast<std::size_t>(detail::count_bits(z));
        const auto found = fenced<std::uint32_t>(3, count, [&](auto out) {
            detail::avx512_kernels::positions(z.data(), z.size(), out.data(), out.data() + count);
        });
        const scoped_instruction_set forced(instruction_set::portable);
        CHECK(found ==
              fenced<std::uint32_t>(3, count, [&](auto out) { detail::write_positions(z, out); }));
    }
}
#endif

#if HFSET_DETAIL_X86_KERNELS && !defined(__clang__)
TEST_CASE("the processor's features are those that GCC finds", "[natural]") {
    const bool bmi2 = __builtin_cpu_supports("popcnt") && __builtin_cpu_supports("bmi") &&
                      __builtin_cpu_supports("bmi2");
    CHECK(is_supported(instruction_set::bmi2) == bmi2);
    CHECK(is_supported(instruction_set::avx2) == (bmi2 && __builtin_cpu_supports("avx2")));
    CHECK(is_supported(instruction_set::avx512) ==
          (bmi2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw")));
    CHECK(detail::this_processor().has_vbmi2 ==
          (is_supported(instruction_set::avx512) && __builtin_cpu_supports("avx512vbmi") &&
           __builtin_cpu_supports("avx512vbmi2")));
}
#endif
