// A value that cannot be printed is shown by what it was made from.

#include "check/runs.hpp"

#include <map>

namespace checks {

class point {
public:
    point(int x, int y) : sum_(x + y) {}

    [[nodiscard]] int sum() const { return sum_; }
    auto operator<=>(const point&) const = default;

private:
    int sum_;
};

} // namespace checks

template <>
struct hfset::codec_traits<checks::point> {
    template <natural N>
    static auto make() {
        return compose(codec_for<std::pair<int, int>, N>(),
                       [](int x, int y) { return checks::point(x, y); });
    }
};

namespace checks {

/// The text of the value that a replay text stands for.
template <codec C>
std::string shown(const C& c, std::string_view replay) {
    const std::string line =
        text(check_all(c, [](const auto&) { return false; }, {.replay = replay}));
    return line.substr(10, line.find(", a replayed") - 10);
}

struct segment {
    point from{0, 0};
    point to{0, 0};
};

class formula {
public:
    explicit formula(std::size_t parts) : parts_(parts) {}

    [[nodiscard]] std::size_t parts() const { return parts_; }

private:
    std::size_t parts_;
};

struct account {
    account() {} // NOLINT(modernize-use-equals-default): this makes it no aggregate.

    int number = 0;
    std::string owner;
};

TEST_CASE("a value is shown by what it was made from", "[check]") {
    const auto points = codec_for<point>();
    CHECK(text(check_all([](point p) { return p.sum() < 1; })) ==
          "failed on point{0, 1}, a smallest counterexample, of size 2");
    CHECK(shown(codec_for<std::vector<segment>>(), "r12468") ==
          "{{.from = point{1, 2}, .to = point{3, 4}}}");
    CHECK(shown(codec_for<std::set<point>>(), "r22468") == "{point{1, 2}, point{3, 4}}");
    CHECK(shown(compose(string_of("ab"), [](const std::string& s) { return formula(s.size()); }),
                "r11") == R"(formula{"b"})");
    CHECK(shown(compose(
                    below<std::size_t>(9), [](std::size_t n) { return formula(n); },
                    [](const formula& f) { return f.parts(); }),
                "r7") == "formula{7}");
    CHECK(shown(compose(points, [](point p) { return p.sum(); }), "r24") == "3");
    CHECK(shown(struct_of(&account::number, &account::owner), "r210") == R"(account{1, "a"})");

    const auto formulas = recursive<formula>([](auto self) {
        return compose(list_of(self),
                       [](const std::vector<formula>& parts) { return formula(parts.size()); });
    });
    CHECK(shown(formulas, "r2010") == "formula{{formula{{}}, formula{{formula{{}}}}}}");
}

TEST_CASE("no origin is shown at a place that may be another's", "[check]") {
    CHECK(shown(codec_for<std::map<int, point>>(), "r2024168") ==
          "{{-1, <point>}, {0, <point>}} made from point{1, 2} and point{3, 4}");
    CHECK(shown(struct_of(&segment::to, &segment::from), "r2468") ==
          "{.from = <point>, .to = <point>} made from point{1, 2} and point{3, 4}");
    CHECK(shown(pair_of(choice_of<uint64_t>({point(0, 0)}), codec_for<point>()), "r024") ==
          "{<point>, <point>} made from point{1, 2}");
}

struct own_error : std::invalid_argument {
    using std::invalid_argument::invalid_argument;
};

TEST_CASE("an exception from forward names the value that it was given", "[check]") {
    const auto pairs = pair_of(below<int>(5), below<int>(5));
    const auto ratios = compose(
        pairs, [](int a, int b) { return a == 2 && b == 0 ? throw own_error("no ratio") : a; });
    CHECK(message_of<own_error>([&] { return check_all(list_of(ratios), anything); }) ==
          "no ratio; `forward` was given {2, 0}");
    CHECK(message_of<own_error>([&] { return ratios.decode(10); }) == "no ratio");

    const auto refuses = [](int n) { return n == 3 ? throw n : n; };
    CHECK_REFUSED(domain_error, "was given 3",
                  check_all(compose(below<int>(5), refuses), anything));
    CHECK_THROWS_AS(check_all(compose(below<int>(5), refuses, [](int n) { return n; }), anything),
                    int);
}

} // namespace checks
