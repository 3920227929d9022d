#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The command line shows these texts too, so this header needs nothing of the library.

namespace explorer {

/// How to write an expression.
std::string syntax_help();

/// Each function with its meaning.
std::string function_help();

/// On a function, a word or a sign; on `functions`; or with no topic, on everything in short.
std::optional<std::string> help_on(std::string_view topic);

/// The end of a message on an unknown function: those of a like name, or where they are listed.
std::string like_named(std::string_view name);

/// The words that the calculator knows. A function's has its opening bracket.
std::vector<std::string> known_words();

} // namespace explorer
