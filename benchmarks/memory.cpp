// Replaces operator new, to count bytes while `peak_bytes` runs.

#include "harness.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

thread_local bool is_counting = false;
thread_local std::ptrdiff_t held = 0;
thread_local std::ptrdiff_t peak = 0;

} // namespace

void* operator new(std::size_t size) {
    void* const memory = std::malloc(std::max<std::size_t>(size, 1));
    if (memory == nullptr) {
        throw std::bad_alloc();
    }
    if (is_counting) {
        held += static_cast<std::ptrdiff_t>(size);
        peak = std::max(peak, held);
    }
    return memory;
}

void operator delete(void* memory) noexcept { std::free(memory); }

/// Containers free through this one. A release without a size only raises the count.
void operator delete(void* memory, std::size_t size) noexcept {
    held -= is_counting ? static_cast<std::ptrdiff_t>(size) : 0;
    std::free(memory);
}

std::size_t bench::peak_bytes(const work& work) {
    held = peak = 0;
    is_counting = true;
    work();
    is_counting = false;
    return static_cast<std::size_t>(peak);
}
