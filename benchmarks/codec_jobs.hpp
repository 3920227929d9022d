#pragma once

#include "inputs.hpp"

// What the benchmarks of codecs time.

namespace bench {

inline std::vector<std::uint64_t> codes_below(std::uint64_t bound, std::size_t size = 1000) {
    std::mt19937_64 random(bound);
    std::vector<std::uint64_t> codes(size);
    std::ranges::generate(codes, [&] { return random() % bound; });
    return codes;
}

/// Takes 1,000 random codes there and back, so a time in microseconds is nanoseconds a code.
template <class RoundTrip>
void measure_round_trips(const std::string& name, std::uint64_t bound, RoundTrip round_trip) {
    measure(name, [=] {
        return [=, codes = codes_below(bound)] {
            for (const std::uint64_t code : codes) {
                if (round_trip(code) != code) {
                    require(false, name);
                }
            }
        };
    });
}

template <hfset::codec C>
auto round_trip_of(C numbering) {
    return [numbering](std::uint64_t code) { return numbering.encode(numbering.decode(code)); };
}

template <hfset::codec C>
void measure_walk(const std::string& name, C numbering, std::uint64_t count) {
    measure(name, [=] {
        return [=] {
            hfset::for_each_value(numbering, 0, count, [](const auto& value) { keep(value); });
        };
    });
}

} // namespace bench
