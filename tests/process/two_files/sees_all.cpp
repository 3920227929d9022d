// Linked before and after a file that sees less of the same types.

#include "declared.hpp"
#include "process/check.hpp"

#include <hfset/check.hpp>

#include <compare>
#include <sstream>

enum class color : int { red, green, blue };

struct engine {
    int cylinders;
};

std::ostream& operator<<(std::ostream& out, price value) { return out << value.cents << " ct"; }

std::strong_ordering operator<=>(price a, price b) { return a.cents <=> b.cents; }

int main() {
    return exit_status_of([] {
        const auto colors = hfset::codec_for<color, int>();
        check(colors.decode(1) == color::green, "the second color");
        check(colors.encode(color::blue) == 2, "the code of blue");

        const car blue{{color::blue}, {5}, std::make_shared<engine>(engine{4})};
        const std::string text = hfset::describe_value(blue);
        check(text == "{.colors = {color::blue}, .cost = 5 ct, .motor = &{.cylinders = 4}}", text);
        const std::string blind_text = describe_blindly(blue);
        check(
            blind_text ==
                "{.colors = {color{2}}, .cost = {.cents = 5}, .motor = <std::shared_ptr<engine>>}",
            blind_text);

        std::ostringstream report;
        report << hfset::check_all(tokens(), [](token /*any*/) { return false; });
        check(report.str().starts_with("failed on token{1}"), report.str());

        const std::vector<price> listed{{9}, {2}, {7}, {1}, {8}};
        for (const prices& numbering : {hfset::choice_of<int>(listed), list_blindly(listed)}) {
            for (int code = 0; code < numbering.count(); ++code) {
                check(numbering.encode(numbering.decode(code)) == code, "a choice with an order");
                check(encode_blindly(numbering, numbering.decode(code)) == code, "one without");
            }
        }
    });
}
