#pragma once

#include "integer.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace explorer {

/// The option that a function's result depends on.
enum class option { none, ulimit, carry };

/// A function of the library that takes only numbers.
struct function {
    std::string_view name;
    std::size_t fewest_arguments;
    std::size_t most_arguments;
    option reads;
    std::string (*call)(const std::vector<integer>&, const settings&);

    [[nodiscard]] bool takes(std::size_t count) const {
        return count >= fewest_arguments && count <= most_arguments;
    }
    [[nodiscard]] std::string describe_arity() const;
};

/// In any letter case. Throws usage_error for an unknown name.
const function& find_function(const std::string& name);

} // namespace explorer
