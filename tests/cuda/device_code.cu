// Kernels whose PTX device_code_test.py reads, which needs no GPU. Their arguments are constants,
// so the optimiser works out most of each call. Where nvcc has dropped a path, the marker that
// follows the call is gone too.

#include "cuda/calls.hpp"

#include <hfset/data.hpp>

using namespace hfset;

template <class Call, class N>
__device__ void mark_if_right() {
    constexpr std::uint64_t expected = Call::of(N{10}, N{1}, N{0});
    N x = 10;
    N y = 1;
    N z = 0;
    if (Call::of(x, y, z) == expected) {
        asm volatile("// right");
    }
}

#define HFSET_ANSWERS(name, ...)                                                                   \
    extern "C" __global__ void answers_##name() {                                                  \
        mark_if_right<calls::name##_call, std::uint64_t>();                                        \
    }
HFSET_FLAT_CALLS(HFSET_ANSWERS)

#define HFSET_KERNEL(name, ...)                                                                    \
    extern "C" __global__ void name(std::uint64_t* n) { *n = calls::digest(__VA_ARGS__); }

HFSET_KERNEL(traps_on_overflow, bitmerge_pair(*n, *n))
HFSET_KERNEL(traps_on_a_negative, szudzik_unpair(static_cast<int>(*n)))
HFSET_KERNEL(traps_on_a_gap, kuratowski_unpair(*n))
HFSET_KERNEL(traps_on_a_digit, from_rbits({*n}))

HFSET_KERNEL(refuses_nat2set, nat2set(*n))
HFSET_KERNEL(refuses_nat2bits, nat2bits(*n).size())
HFSET_KERNEL(refuses_to_rbits, to_rbits(*n).size())
HFSET_KERNEL(refuses_nat2bytes, nat2bytes(*n))
HFSET_KERNEL(refuses_to_base, to_base(10U, *n))
HFSET_KERNEL(refuses_untuple, bitmerge_untuple(*n, 3))
HFSET_KERNEL(refuses_nat2digraph, nat2digraph(*n))
HFSET_KERNEL(refuses_nat2hypergraph, nat2hypergraph(*n))
HFSET_KERNEL(refuses_sample_below, sample_below(*n, 1))
HFSET_KERNEL(refuses_a_new_codec, below(9).encode(*n))
HFSET_KERNEL(refuses_an_enumeration, *all_sets(*n).begin())

enum class suit { clubs, hearts };

extern "C" __global__ void refuses_a_given_codec(decltype(codec_for<suit>()) suits, suit* out) {
    *out = suits.decode(threadIdx.x);
}
