// Runs each flat function on the GPU and on the host. The results are equal, or else the host
// throws and the kernel traps.

#include "cuda/calls.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <exception>
#include <random>
#include <vector>

namespace {

constexpr int skipped = 77;

template <class N>
struct trial {
    N x, y, z;
    std::uint64_t result;
};

template <class Call, class N>
__global__ void run(trial<N>* all) {
    trial<N>& own = all[blockIdx.x];
    own.result = Call::of(own.x, own.y, own.z);
}

/// Whether the kernel ended without a trap.
template <class Call, class N>
bool run_on_device(std::vector<trial<N>>& all) {
    const std::size_t bytes = all.size() * sizeof(trial<N>);
    trial<N>* copy = nullptr;
    cudaMalloc(&copy, bytes);
    cudaMemcpy(copy, all.data(), bytes, cudaMemcpyHostToDevice);
    run<Call><<<static_cast<unsigned>(all.size()), 1>>>(copy);
    return cudaMemcpy(all.data(), copy, bytes, cudaMemcpyDeviceToHost) == cudaSuccess;
}

/// A trap leaves its process unable to use the GPU, so each call has a process of its own.
template <class Test>
bool holds_in_child(Test test) {
    const pid_t child = fork();
    if (child == 0) {
        _exit(test() ? 0 : 1);
    }
    int status = 1;
    return waitpid(child, &status, 0) == child && status == 0;
}

/// Combinations of boundary values, and then seeded numbers of every bit length.
template <class N>
std::vector<trial<N>> arguments() {
    constexpr auto bits = hfset::natural_traits<N>::max_bits;
    const N top = static_cast<N>(N{1} << (bits - 1));
    const std::array<N, 12> numbers{0,  1,    2,     3,       4,   10,
                                    42, 2008, 65535, top / 3, top, static_cast<N>(-1)};
    std::vector<trial<N>> all;
    for (const N x : numbers) {
        for (const N y : numbers) {
            for (const N z : {N{0}, N{1}, x}) {
                all.push_back({x, y, z, 0});
            }
        }
    }
    std::mt19937_64 random(2008);
    const auto draw = [&] {
        const unsigned __int128 high = random();
        const unsigned __int128 whole = high << 64 | random();
        const auto longest = random() % 2 == 0 ? bits : 6;
        return static_cast<N>(whole >> (127 - random() % longest));
    };
    for (int i = 0; i < 20'000; ++i) {
        all.push_back({draw(), draw(), draw(), 0});
    }
    return all;
}

/// Only one refusal is tried, as its trap ends the use of the GPU.
template <class Call, class N>
bool agrees_with_host() {
    std::vector<trial<N>> answered;
    std::vector<trial<N>> refused;
    for (trial<N> next : arguments<N>()) {
        try {
            next.result = Call::of(next.x, next.y, next.z);
            answered.push_back(next);
        } catch (const std::exception&) {
            refused.assign(1, next);
        }
    }
    std::vector<trial<N>> found = answered;
    for (trial<N>& next : found) {
        next.result = ~next.result;
    }
    return !found.empty() && run_on_device<Call>(found) &&
           std::ranges::equal(found, answered, {}, &trial<N>::result, &trial<N>::result) &&
           (refused.empty() || !run_on_device<Call>(refused));
}

template <class Call, class N>
int failures_of(const char* name) {
    if (holds_in_child(agrees_with_host<Call, N>)) {
        return 0;
    }
    std::printf("%s differs from the host on %zu bytes\n", name, sizeof(N));
    return 1;
}

} // namespace

int main() {
    const auto has_gpu = [] {
        int count = 0;
        return cudaGetDeviceCount(&count) == cudaSuccess && count > 0;
    };
    if (!holds_in_child(has_gpu)) {
        std::puts("There is no GPU, so the kernels were compiled but not run.");
        return skipped;
    }
    int failures = 0;
#define HFSET_TRY_CALL(name, ...)                                                                  \
    failures += failures_of<calls::name##_call, int>(#name) +                                      \
                failures_of<calls::name##_call, std::uint64_t>(#name) +                            \
                failures_of<calls::name##_call, unsigned __int128>(#name);
    HFSET_FLAT_CALLS(HFSET_TRY_CALL)
    return failures == 0 ? 0 : 1;
}
