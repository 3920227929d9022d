#pragma once

#include <hfset/natural/detail/bit_fields.hpp>
#include <hfset/natural/detail/kernels/dispatch.hpp>
#include <hfset/natural/detail/strides.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <type_traits>
#include <utility>

// Kernels on arrays of Morton codes that each fit a word. They work in chunks, and return how many
// entries they finished: they stop before a chunk with an entry that does not fit, and before the
// last few, and leave both to the caller's checked loop.

namespace hfset::detail {

#if HFSET_DETAIL_X86_KERNELS

template <class T, std::size_t Lanes>
struct vector_of {
    typedef T type
        __attribute__((vector_size(sizeof(T) * Lanes))); // NOLINT: `using` drops the size.
};

template <class Code, class... Coordinates>
class array_kernels {
public:
    static std::size_t merge(std::size_t size, Code* codes,
                             const Coordinates*... coordinates) noexcept {
        std::size_t done = 0;
        if constexpr (are_halves) {
            // The two arrays interleave as two long numbers do.
            run_on_vectors(size, [&](auto kernels) {
                done = per_word * kernels.merge(reinterpret_cast<const word*>(coordinates)...,
                                                size / per_word, reinterpret_cast<word*>(codes));
            });
        }
        return done != 0 ? done : run<merge_step>(size, codes, coordinates...);
    }

    static std::size_t split(std::size_t size, const Code* codes,
                             Coordinates*... coordinates) noexcept {
        std::size_t done = 0;
        if constexpr (are_halves) {
            run_on_vectors(size, [&](auto kernels) {
                done = per_word * kernels.unmerge(reinterpret_cast<const word*>(codes),
                                                  size / per_word,
                                                  reinterpret_cast<word*>(coordinates)...);
            });
        }
        return done != 0 ? done : run<split_step>(size, codes, coordinates...);
    }

private:
    static constexpr std::size_t k = sizeof...(Coordinates);
    static constexpr std::size_t chunk = 64;
    static constexpr bool are_halves =
        k == 2 && natural_traits<Code>::max_bits == 8 * sizeof(Code) &&
        ((2 * natural_traits<Coordinates>::max_bits == 8 * sizeof(Code)) && ...);
    static constexpr std::size_t per_word = 2 * sizeof(word) / sizeof(Code);

    template <class Run>
    static void run_on_vectors(std::size_t size, Run run) {
        run_kernel(size, [&]<class Kernels>(Kernels kernels) {
            if constexpr (!std::same_as<Kernels, bmi2_kernels>) {
                run(kernels);
            }
        });
    }

    /// `Lanes` entries at once, each widened to a word. A negative one sets the top bit.
    template <std::size_t Lanes>
    struct batch {
        using words = std::conditional_t<Lanes == 1, word, typename vector_of<word, Lanes>::type>;

        template <class T>
        HFSET_DETAIL_ALWAYS_INLINE static void load(words& to, const T* from) noexcept {
            if constexpr (Lanes == 1) {
                to = static_cast<word>(*from);
#if !defined(__NVCC__) // It drops the `...` of a pack in __builtin_shufflevector.
            } else if constexpr (sizeof(T) == 4 && std::is_unsigned_v<T>) {
                // GCC 12 would widen the two halves apart.
                using halves = typename vector_of<T, 2 * Lanes>::type;
                typename vector_of<T, Lanes>::type narrow;
                std::memcpy(&narrow, from, sizeof narrow);
                [&]<std::size_t... Index>(std::index_sequence<Index...>)
                    __attribute__((always_inline)) {
                        const halves wide = __builtin_shufflevector(
                            narrow, decltype(narrow){}, (Index / 2 + Index % 2 * Lanes)...);
                        to = (words)wide;
                    }(std::make_index_sequence<2 * Lanes>{});
#endif
            } else {
                typename vector_of<T, Lanes>::type narrow;
                std::memcpy(&narrow, from, sizeof narrow);
                to = __builtin_convertvector(narrow, words);
            }
        }

        /// Moves byte i of each word to byte i * k, or back, which saves all but three steps. The
        /// other bytes are copies of one that is zero.
        template <bool Spreads, std::size_t... Index>
        HFSET_DETAIL_ALWAYS_INLINE static void
        move_bytes(words& bits, std::index_sequence<Index...> /*all*/) noexcept {
            using bytes = typename vector_of<unsigned char, 8 * Lanes>::type;
            constexpr auto source = [](std::size_t to) {
                return Spreads ? (to % k == 0 ? to / k : 7) : (to * k < 8 ? to * k : 1);
            };
#if defined(__NVCC__)
            const auto all = (bytes)bits;
            bits = (words)bytes{all[Index / 8 * 8 + source(Index % 8)]...};
#else
            bits = (words)__builtin_shufflevector((bytes)bits, (bytes)bits,
                                                  (Index / 8 * 8 + source(Index % 8))...);
#endif
        }

        template <class T>
        HFSET_DETAIL_ALWAYS_INLINE static void store(T* to, const words& from) noexcept {
            if constexpr (Lanes == 1) {
                *to = static_cast<T>(from);
            } else {
                const auto narrow =
                    __builtin_convertvector(from, typename vector_of<T, Lanes>::type);
                std::memcpy(to, &narrow, sizeof narrow);
            }
        }
    };

    __attribute__((target("bmi2"))) static word deposited(word bits, word mask) noexcept {
        return __builtin_ia32_pdep_di(bits, mask);
    }
    __attribute__((target("bmi2"))) static word extracted(word bits, word mask) noexcept {
        return __builtin_ia32_pext_di(bits, mask);
    }

    /// Sets bits in `stray` for those of the entries that are not allowed.
    template <class Words, class T>
    HFSET_DETAIL_ALWAYS_INLINE static void check_bits(Words& stray, word allowed,
                                                      const T* entries) noexcept {
        Words bits;
        batch<8 * sizeof(Words) / word_bits>::load(bits, entries);
        stray |= bits & ~allowed;
    }

    struct merge_step {
        template <std::size_t... Lane, class Words>
        HFSET_DETAIL_ALWAYS_INLINE static void
        find_strays(std::index_sequence<Lane...> /*all*/, Words& stray, const Code* /*codes*/,
                    const Coordinates*... coordinates) noexcept {
            (check_bits(stray, low_mask(bits_before(natural_traits<Code>::max_bits, k, Lane)),
                        coordinates),
             ...);
        }

        template <std::size_t Lanes, std::size_t... Lane>
        HFSET_DETAIL_ALWAYS_INLINE static void run(std::index_sequence<Lane...> /*all*/,
                                                   Code* codes,
                                                   const Coordinates*... coordinates) noexcept {
            typename batch<Lanes>::words code{};
            (add<Lanes, Lane>(code, coordinates), ...);
            batch<Lanes>::store(codes, code);
        }

        template <std::size_t Lanes, std::size_t Lane, class Words, class T>
        HFSET_DETAIL_ALWAYS_INLINE static void add(Words& code, const T* coordinates) noexcept {
            Words bits;
            batch<Lanes>::load(bits, coordinates);
            if constexpr (Lanes == 1) {
                code |= deposited(bits, stride_mask_at<k, 0> << Lane);
            } else {
                batch<Lanes>::template move_bytes<true>(bits,
                                                        std::make_index_sequence<8 * Lanes>{});
                spread_by<k, Words, 3>(bits);
                code |= bits << Lane;
            }
        }
    };

    struct split_step {
        template <std::size_t... Lane, class Words>
        HFSET_DETAIL_ALWAYS_INLINE static void
        find_strays(std::index_sequence<Lane...> /*all*/, Words& stray, const Code* codes,
                    const Coordinates*... /*coordinates*/) noexcept {
            constexpr word allowed =
                low_mask(natural_traits<Code>::max_bits) &
                (((stride_mask_at<k, 0> & low_mask(k * natural_traits<Coordinates>::max_bits))
                  << Lane) |
                 ...);
            check_bits(stray, allowed, codes);
        }

        template <std::size_t Lanes, std::size_t... Lane>
        HFSET_DETAIL_ALWAYS_INLINE static void run(std::index_sequence<Lane...> /*all*/,
                                                   const Code* codes,
                                                   Coordinates*... coordinates) noexcept {
            typename batch<Lanes>::words code;
            batch<Lanes>::load(code, codes);
            (take<Lanes, Lane>(code, coordinates), ...);
        }

        template <std::size_t Lanes, std::size_t Lane, class Words, class T>
        HFSET_DETAIL_ALWAYS_INLINE static void take(const Words& code, T* coordinates) noexcept {
            Words bits = code >> Lane;
            if constexpr (Lanes == 1) {
                bits = extracted(code, stride_mask_at<k, 0> << Lane);
            } else {
                gather_by<k, Words, 3>(bits);
                batch<Lanes>::template move_bytes<false>(bits,
                                                         std::make_index_sequence<8 * Lanes>{});
            }
            batch<Lanes>::store(coordinates, bits);
        }
    };

    /// Checks `Lanes` entries at once, and converts `Width` at once.
    template <class Step, std::size_t Lanes, std::size_t Width = Lanes, class... Arrays>
    HFSET_DETAIL_ALWAYS_INLINE static std::size_t loop(std::size_t size,
                                                       Arrays*... arrays) noexcept {
        constexpr std::make_index_sequence<k> all{};
        std::size_t done = 0;
        for (; done + chunk <= size; done += chunk) {
            typename batch<Lanes>::words stray{};
            HFSET_DETAIL_UNROLL_BY(4)
            for (std::size_t i = 0; i < chunk; i += Lanes) {
                Step::find_strays(all, stray, (arrays + done + i)...);
                HFSET_DETAIL_UNROLL_BY(4)
                for (std::size_t j = 0; j < Lanes; j += Width) {
                    Step::template run<Width>(all, (arrays + done + i + j)...);
                }
            }
            std::array<word, Lanes> strays;
            std::memcpy(strays.data(), &stray, sizeof stray);
            word any = 0;
            for (const word bits : strays) {
                any |= bits;
            }
            if (any != 0) {
                break;
            }
        }
        return done;
    }

    template <class Step, class... Arrays>
    __attribute__((target(HFSET_DETAIL_AVX512_FEATURES))) static std::size_t
    with_avx512(std::size_t size, Arrays*... arrays) noexcept {
        return loop<Step, 8>(size, arrays...);
    }

    template <class Step, class... Arrays>
    __attribute__((target("avx2"))) static std::size_t with_avx2(std::size_t size,
                                                                 Arrays*... arrays) noexcept {
        return loop<Step, 4>(size, arrays...);
    }

    /// The checks stay on vectors, where they take no turns from pdep.
    template <class Step, class... Arrays>
    __attribute__((target("avx2,bmi2"), flatten)) static std::size_t
    with_avx2_and_pdep(std::size_t size, Arrays*... arrays) noexcept {
        return loop<Step, 4, 1>(size, arrays...);
    }

    template <class Step, class... Arrays>
    __attribute__((target("bmi2"), flatten)) static std::size_t
    with_pdep(std::size_t size, Arrays*... arrays) noexcept {
        return loop<Step, 1>(size, arrays...);
    }

    template <class Step, class... Arrays>
    static std::size_t run(std::size_t size, Arrays*... arrays) noexcept {
        switch (active_instruction_set()) {
        case instruction_set::avx512:
            return with_avx512<Step>(size, arrays...);
        case instruction_set::avx2:
            return uses_pdep() ? with_avx2_and_pdep<Step>(size, arrays...)
                               : with_avx2<Step>(size, arrays...);
        case instruction_set::bmi2:
            return with_pdep<Step>(size, arrays...);
        default:
            return 0;
        }
    }
};

template <class... Types>
inline constexpr bool has_array_kernels =
    sizeof...(Types) <= widest_stride + 1 && (word_sized<Types> && ...);

#else

template <class Code, class... Coordinates>
class array_kernels;

template <class... Types>
inline constexpr bool has_array_kernels = false;

#endif

} // namespace hfset::detail
