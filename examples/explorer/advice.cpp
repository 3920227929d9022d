#include "advice.hpp"

#include <hfset/natural/errors.hpp>

#include <array>
#include <utility>

namespace explorer {
namespace {

using hfset::error_hint;

constexpr auto advice = std::to_array<std::pair<error_hint, const char*>>(
    {{error_hint::shared_text, "decode and list write each distinct part once with --shared"},
     {error_hint::max_bits, "--max-bits raises the limit"},
     {error_hint::max_elements, "--max-elements raises the limit"},
     {error_hint::max_text_bytes, "--max-text raises the limit"},
     {error_hint::max_size, "--max-size raises the limit"},
     {error_hint::urelement_limit, "-u U makes the numbers below U urelements"},
     {error_hint::name_table, "'hfset eval' computes with words"},
     {error_hint::names, "if every vertex is a name, give --names"},
     {error_hint::columns, "if each row is one edge, choose the columns with --columns"},
     {error_hint::header, "give --header or --no-header"},
     {error_hint::title, "if the first row is a title, give --header"},
     {error_hint::lists, "if each pair is an edge, give --format lists"},
     {error_hint::successors, "if each list holds a vertex's successors, give --format successors"},
     {error_hint::initial, "name the initial state with --initial"},
     {error_hint::encoding,
      "if it is text in another encoding, such as UTF-16, name that with --encoding"}});

template <class Error>
std::string with_advice(const Error& error) {
    std::string message = error.cause();
    for (const auto& [hint, text] : advice) {
        if (error.suggests(hint)) {
            message.append("; ").append(text);
        }
    }
    return message;
}

} // namespace

std::string explained(const std::exception& error) {
    if (const auto* parse = dynamic_cast<const hfset::parse_error*>(&error)) {
        return with_advice(*parse);
    }
    if (const auto* limit = dynamic_cast<const hfset::limit_error*>(&error)) {
        return with_advice(*limit);
    }
    if (const auto* domain = dynamic_cast<const hfset::domain_error*>(&error)) {
        return with_advice(*domain);
    }
    return error.what();
}

} // namespace explorer
