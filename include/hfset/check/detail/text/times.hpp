#pragma once

#include <hfset/data/detail/reflection/times.hpp>

#include <cstddef>
#include <string>

// Durations and dates, which not every library can print.

namespace hfset::detail {

/// As a literal or `std::format` ends.
template <duration_like T>
std::string unit_of() {
    struct unit {
        long long seconds;
        long long parts;
        const char* name;
    };
    constexpr unit units[] = {
        {1, 1'000'000'000, "ns"}, {1, 1'000'000, "us"}, {1, 1000, "ms"}, {1, 1, "s"},
        {60, 1, "min"},           {3600, 1, "h"},       {86400, 1, "d"}};
    using period = typename T::period;
    for (const unit& next : units) {
        if (next.seconds == period::num && next.parts == period::den) {
            return next.name;
        }
    }
    return "[" + std::to_string(period::num) +
           (period::den == 1 ? "" : "/" + std::to_string(period::den)) + "]s";
}

/// As in 1970-01-01.
template <date_like T>
std::string date_text(const T& date) {
    const auto padded = [](unsigned number, std::size_t width) {
        const std::string digits = std::to_string(number);
        return std::string(digits.size() < width ? width - digits.size() : 0, '0') + digits;
    };
    const auto year = static_cast<int>(date.year());
    return (year < 0 ? "-" : "") + padded(static_cast<unsigned>(year < 0 ? -year : year), 4) + "-" +
           padded(static_cast<unsigned>(date.month()), 2) + "-" +
           padded(static_cast<unsigned>(date.day()), 2);
}

} // namespace hfset::detail
