#pragma once

#include "check/subjects.hpp"
#include "support/catch.hpp"

#include <hfset/boost.hpp>

// What the tests of `check_all` share.

namespace checks {

using namespace hfset;
using namespace subjects;
using boost::multiprecision::cpp_int;
using std::uint64_t;

/// As Catch2 shows it.
template <class T>
std::string text(const check_result<T>& result) {
    return Catch::Detail::stringify(result);
}

inline constexpr auto anything = [](const auto&... /*values*/) {};

/// A short walk, for the tests of what follows it. They are built without optimisation.
inline constexpr check_options brief{.max_values = 100, .samples = 1, .variations = 100'000};

} // namespace checks
