#include "show.hpp"

#include "console.hpp"
#include "kinds.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace explorer {
namespace {

std::string abbreviated(const std::string& text) {
    constexpr std::size_t longest = 160;
    constexpr std::size_t head = 48;
    constexpr std::size_t tail = 20;
    if (text.size() <= longest) {
        return text;
    }
    return text.substr(0, head) + " ... " + text.substr(text.size() - tail) + "  (" +
           std::to_string(text.size()) + " characters)";
}

void print_row(std::string_view name, const std::string& text) {
    constexpr std::size_t name_width = 12;
    print_line(std::string(name).append(name_width - name.size(), ' ') + text);
    flush_output();
}

} // namespace

void show(const integer& n, const settings& with) {
    print_row("number", abbreviated(hfset::to_decimal(n)));
    for (const kind& k : all_kinds()) {
        try {
            print_row(k.name, abbreviated(k.decode(n, with)));
        } catch (const hfset::domain_error&) {
            print_row(k.name, "(none)");
        } catch (const hfset::limit_error& error) {
            print_row(k.name, std::string("(too large: ") + error.what() + ")");
        }
    }
}

} // namespace explorer
