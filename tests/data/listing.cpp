#include "data/listing.hpp"

#include <algorithm>

void check_listing(const listing& c, const texts& expected) {
    const std::size_t size =
        c.max_bits < 20 ? std::min(expected.size(), std::size_t{1} << c.max_bits) : expected.size();
    for (std::size_t code = 0; code < size; ++code) {
        if (c.decode(code) != expected[code] || c.round_trip(code) != code) {
            FAIL(code << " gives " << c.decode(code) << ", not " << expected[code]
                      << ", and comes back as " << c.round_trip(code));
        }
    }
    const auto part = [&](std::size_t from) {
        return texts(expected.begin() + static_cast<std::ptrdiff_t>(from),
                     expected.begin() + static_cast<std::ptrdiff_t>(size));
    };
    REQUIRE(c.walk(0, c.is_finite ? expected.size() + 5 : size) == part(0));
    REQUIRE(c.walk(size / 3, size) == part(size / 3));
    if (c.is_finite && bits_in(expected.size()) > c.max_bits) {
        REQUIRE_THROWS_AS(c.count(), overflow_error);
    } else if (c.is_finite) {
        REQUIRE(c.count() == expected.size());
        REQUIRE_THROWS_AS(c.decode(expected.size()), domain_error);
    }
}

void check_round_trips(const listing& c, std::size_t bits) {
    SEEDED_RANDOM();
    const texts first = c.walk(0, 200);
    REQUIRE(std::set(first.begin(), first.end()).size() == first.size());
    bits = std::min(bits, c.max_bits);
    for (std::size_t size = 0; size <= bits; size += size + 70 < bits ? 1 + size / 8 : 1) {
        for (const big& code : {random.number(size), big(two_to(size) - 1)}) {
            CAPTURE(code);
            REQUIRE(c.round_trip(code) == code);
            if (code > 1) {
                REQUIRE(c.walk(code - 2, code + 1).back() == c.decode(code));
            }
        }
    }
}

namespace model {

lists product(std::size_t n, std::size_t k) {
    lists all(1);
    for (; k > 0; --k) {
        for (const sizes& shorter : std::exchange(all, {})) {
            for (std::size_t item = 0; item < n; ++item) {
                all.emplace_back(shorter).push_back(item);
            }
        }
    }
    return all;
}

lists halved(std::size_t n, std::size_t k) {
    if (k == 0 || n <= 1 || k > n) {
        return k > n ? lists{} : lists{sizes(k, 0)};
    }
    const std::size_t lower = n - n / 2;
    const std::size_t even = k - k / 2;
    sizes shares(k);
    std::iota(shares.begin(), shares.end(), std::size_t{0});
    std::ranges::sort(
        shares, {}, [&](std::size_t j) { return j < even ? 2 * (even - j) - 1 : 2 * (j - even); });
    shares.insert(shares.begin(), k);
    lists all;
    for (const std::size_t share : shares) {
        for (const sizes& low : halved(lower, share)) {
            for (const sizes& high : halved(n - lower, k - share)) {
                all.push_back(low);
                for (const std::size_t item : high) {
                    all.back().push_back(lower + item);
                }
            }
        }
    }
    return all;
}

lists length_pairs(std::size_t longest) {
    lists all;
    for (std::size_t total = 0; total <= longest; ++total) {
        for (std::size_t cut = 0; cut <= total; ++cut) {
            const std::size_t xs = std::size_t{1} << cut;
            const std::size_t ys = std::size_t{1} << (total - cut);
            for (std::size_t i = 0; i < xs * ys; ++i) {
                all.push_back({xs - 1 + i / ys, ys - 1 + i % ys});
            }
        }
    }
    return all;
}

texts texts_of(const lists& all) {
    texts result;
    for (const sizes& items : all) {
        result.push_back(text_of(items));
    }
    return result;
}

} // namespace model
