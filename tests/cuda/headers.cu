// The entry headers compile as CUDA C++ without a warning, and their host code works there.

#include <hfset/hfset.hpp>
#include <hfset/paper.hpp>
#include <hfset/symmetry.hpp>
#include <hfset/testing.hpp>

#include <cstdint>
#include <string>
#include <vector>

enum class drink { tea, coffee };

struct order {
    drink kind;
    int cups;
    std::vector<std::string> notes;
};

int main() {
    const std::vector<std::uint32_t> xs(100, 60);
    const std::vector<std::uint32_t> ys(100, 26);
    std::vector<std::uint64_t> codes(100);
    hfset::bitmerge_each(codes, xs, ys);
    const auto result = hfset::check_all([](const order& o) { return o.cups >= 0; });
    const bool holds =
        codes == std::vector<std::uint64_t>(100, 2008) &&
        result.counterexample.value().cups == -1 && hfset::codec_for<drink>().count() == 2 &&
        hfset::to_string(hfset::nat2hfs(42, 3)) == "{0,1,2,{1}}" &&
        hfset::read_graph("from,to\n0,1\n").graph.size() == 2 &&
        hfset::combinations_of<5>(hfset::below(52)).encode({4, 15, 17, 35, 40}) == 1000000 &&
        hfset::strings_matching("a{0,300}").count() == 301 &&
        hfset::tuple_of(hfset::below(2), hfset::below(3), hfset::below(4)).count() == 24 &&
        hfset::unlabelled_graphs(5).count() == 34;
    return holds ? 0 : 1;
}
