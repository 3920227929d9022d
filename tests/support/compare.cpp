#include "support/compare.hpp"

#include "support/catch.hpp"
#include "support/model.hpp"

#include <hfset/natural.hpp>

#include <algorithm>

std::string outcome_of(const number_type& type, const std::string& function,
                       const bigs& arguments) {
    try {
        return type.functions.at(function)(arguments);
    } catch (const hfset::overflow_error&) {
        return "overflow_error";
    } catch (const hfset::limit_error&) {
        return "too large";
    } catch (const hfset::domain_error&) {
        return "domain_error";
    }
}

namespace {

/// Of an exhaustive list, a type of over 16 bits gets every seventh call, unless
/// HFSET_TEST_EVERYTHING is defined.
bool skips([[maybe_unused]] const argument_lists& calls, [[maybe_unused]] const bigs& call,
           [[maybe_unused]] const number_type& type) {
#ifdef HFSET_TEST_EVERYTHING
    return false;
#else
    return calls.size() >= 65536 && type.max_bits > 16 &&
           (&call - calls.data()) % 7 != (&type - number_types().data()) % 7;
#endif
}

} // namespace

void check_against_model(function_names functions, const argument_lists& calls) {
    const hfset::scoped_limits limits({.max_bits = model::bit_limit});
    for (const std::string function : functions) {
        std::size_t agreed = 0;
        for (const bigs& arguments : calls) {
            const model::outcome expected = model::call(function, arguments);
            for (const number_type& type : number_types()) {
                if (skips(calls, arguments, type)) {
                    continue;
                }
                const auto fits = [&](const big& n) {
                    return type.holds(abs(n)) && (type.is_signed || n >= 0);
                };
                if (!type.functions.contains(function) ||
                    !std::all_of(arguments.begin(), arguments.end(), fits)) {
                    continue;
                }
                const std::string result = outcome_of(type, function, arguments);
                // Past its bit limit the model cannot tell whether a wider fixed type overflows.
                const bool may_overflow =
                    expected.bits > model::bit_limit && type.max_bits != hfset::unbounded;
                if (result == "overflow_error"
                        ? expected.bits <= type.max_bits && !may_overflow
                        : expected.bits > type.max_bits || result != expected.text) {
                    CAPTURE(function, type.name, arguments, expected.text);
                    FAIL("the result is " << result);
                }
                ++agreed;
            }
        }
        CHECK(agreed >= calls.size());
    }
}

bigs sample_numbers(random_source& random) {
    bigs numbers = numbers_below(40);
    for (const std::size_t bits :
         sizes{7, 8, 15, 16, 31, 32, 47, 62, 63, 64, 96, 127, 128, 160, 192, 256, 320, 512, 1024}) {
        for (const int step : {-2, -1, 0, 1}) {
            numbers.push_back(two_to(bits) + step);
        }
        numbers.push_back(random.number(bits));
        numbers.push_back(random.number(bits) & random.number(bits) & random.number(bits));
    }
    numbers.emplace_back(-1);
    return numbers;
}

bigs numbers_below(std::size_t bound) {
    bigs numbers;
    for (std::size_t n = 0; n < bound; ++n) {
        numbers.emplace_back(n);
    }
    return numbers;
}

argument_lists each_of(const bigs& numbers, const bigs& more) {
    argument_lists calls;
    for (const big& n : numbers) {
        calls.push_back(more);
        calls.back().insert(calls.back().begin(), n);
    }
    return calls;
}

argument_lists all_pairs_of(const bigs& first, const bigs& second) {
    argument_lists calls;
    for (const big& x : first) {
        for (const big& y : second) {
            calls.push_back({x, y});
        }
    }
    return calls;
}
