#pragma once

#include <cstddef>
#include <string_view>

// Reading names out of what a compiler spells. Each compiler has its own way:
//
//   GCC     f() [with auto Value = drink::tea]    (drink)7           <unnamed enum>
//   Clang   f() [Value = drink::tea]              (drink)7           (unnamed enum at a.cpp:1:2)
//   MSVC    f<drink::tea>(void)                   (enum drink)0x7    enum <unnamed-type-a>
//
// Under -fno-pretty-templates, GCC writes f<drink::tea>(). nvcc writes as GCC does, but parts the
// values of a pack by semicolons.

namespace hfset::detail {

/// GCC may spell a letter outside ASCII as an escape.
constexpr bool is_in_identifier(char next) noexcept {
    return (next >= '0' && next <= '9') || (next >= 'a' && next <= 'z') ||
           (next >= 'A' && next <= 'Z') || next == '_' || next == '$' || next == '\\' ||
           static_cast<unsigned char>(next) > 127;
}

/// The identifier that the text ends in. It is empty for a number, or for the operand of a cast.
constexpr std::string_view last_identifier(std::string_view text) noexcept {
    std::size_t start = text.size();
    while (start > 0 && is_in_identifier(text[start - 1])) {
        --start;
    }
    const bool is_number = start < text.size() && text[start] >= '0' && text[start] <= '9';
    const bool is_cast = start > 0 && text[start - 1] == ')';
    return is_number || is_cast ? std::string_view() : text.substr(start);
}

/// A class's or an enum's name, without its scopes and template arguments. Empty if it has none.
constexpr std::string_view own_name(std::string_view spelling) noexcept {
    for (int depth = 0; !spelling.empty() && (depth > 0 || spelling.back() == '>');
         spelling.remove_suffix(1)) {
        depth += int{spelling.back() == '>'} - int{spelling.back() == '<'};
    }
    return last_identifier(spelling);
}

/// The enumerator that is a signature's one template argument. Empty if that is another value.
constexpr std::string_view enumerator_in(std::string_view signature) noexcept {
    const std::size_t end = signature.ends_with(']') ? signature.size() - 1 : signature.rfind('>');
    return last_identifier(signature.substr(0, end));
}

/// The field whose address is a signature's one template argument, inside braces.
constexpr std::string_view field_in(std::string_view signature) noexcept {
    const std::size_t brace = signature.rfind('}');
    return brace == std::string_view::npos
               ? std::string_view()
               : last_identifier(signature.substr(0, signature.find_last_not_of("}) ", brace) + 1));
}

/// False only if each template argument but the last is spelt as a cast.
constexpr bool may_hold_enumerators(const char* signature) noexcept {
    for (const char* next = signature; *next != '\0'; ++next) {
        if (*next == ',' || *next == ';') {
            const char* number = next;
            while (number[-1] == '-' || is_in_identifier(number[-1])) {
                --number;
            }
            if (number[-1] != ')' || number == next) {
                return true;
            }
        }
    }
    return false;
}

} // namespace hfset::detail
