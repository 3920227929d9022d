// Linked before and after a file that sees less of the same types.

#include "declared.hpp"
#include "process/check.hpp"

#include <compare>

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
        check(text == "{{color::blue}, 5 ct, &{4}}", text);
        const std::string blind_text = describe_blindly(blue);
        check(blind_text == "{{color{2}}, {5}, <std::shared_ptr<engine>>}", blind_text);

        const std::vector<price> listed{{9}, {2}, {7}, {1}, {8}};
        for (const prices& numbering : {hfset::choice_of<int>(listed), list_blindly(listed)}) {
            for (int code = 0; code < numbering.count(); ++code) {
                check(numbering.encode(numbering.decode(code)) == code, "a choice with an order");
                check(encode_blindly(numbering, numbering.decode(code)) == code, "one without");
            }
        }
    });
}
