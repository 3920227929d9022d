#pragma once

#include "support/big.hpp"
#include "support/number_type.hpp"
#include "support/random.hpp"

#include <cstddef>
#include <initializer_list>
#include <string>
#include <vector>

using function_names = std::initializer_list<const char*>;
using argument_lists = std::vector<bigs>;

/// The result as text, or the name of the error.
std::string outcome_of(const number_type& type, const std::string& function, const bigs& arguments);

/// Checks each function against the model, errors included, on every type that holds the
/// arguments.
void check_against_model(function_names functions, const argument_lists& calls);

/// Small numbers, the neighbours of each limb and type boundary, and random ones between.
bigs sample_numbers(random_source& random);

bigs numbers_below(std::size_t bound);

/// One call for each number, with `more` as further arguments.
argument_lists each_of(const bigs& numbers, const bigs& more = {});

argument_lists all_pairs_of(const bigs& first, const bigs& second);
