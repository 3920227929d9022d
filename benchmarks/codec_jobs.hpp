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

/// Sums the codes of 4,000 random values, after `prepare` has changed each.
template <hfset::codec C, class Encode, class Prepare = std::identity>
void measure_encoding(const std::string& name, C numbering, Encode encode, Prepare prepare = {}) {
    measure(name, [=] {
        const std::vector<std::uint64_t> codes = codes_below(numbering.count(), 4000);
        const auto values =
            converted(codes, [&](std::uint64_t n) { return prepare(numbering.decode(n)); });
        require(converted(values, encode) == codes, name);
        return [=] {
            std::uint64_t sum = 0;
            for (const auto& value : values) {
                sum += encode(value);
            }
            keep(sum);
        };
    });
}

template <hfset::codec C, class Decode>
void measure_decoding(const std::string& name, C numbering, Decode decode) {
    measure(name, [=] {
        const std::vector<std::uint64_t> codes = codes_below(numbering.count(), 4000);
        for (const std::uint64_t code : codes) {
            require(numbering.encode(decode(code)) == code, name);
        }
        return [=] {
            for (const std::uint64_t code : codes) {
                keep_inline(decode(code));
            }
        };
    });
}

/// The call stands in the timed loop itself, as in a user's.
template <hfset::codec C>
auto encoder_of(C numbering) {
    return [=](const auto& value)
               __attribute__((always_inline)) { return numbering.encode(value); };
}

template <hfset::codec C>
void measure_both(const std::string& job, C numbering) {
    measure_encoding(job + "/encode", numbering, encoder_of(numbering));
    measure_decoding(job + "/decode", numbering,
                     [=](std::uint64_t code) { return numbering.decode(code); });
}

/// For a codec without a hand-written rival.
template <hfset::codec C>
void compare_with(const std::string& other, const std::string& job, C numbering) {
    measure_both(job, numbering);
    within(job + "/encode", other + "/encode");
    within(job + "/decode", other + "/decode");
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
