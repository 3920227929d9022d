// A numbering of your own structure, both ways, from combinators: sets of labelled edges.

#include <hfset/boost.hpp>

#include <iostream>
#include <tuple>

using number = boost::multiprecision::cpp_int;

struct road {
    number from;
    number to;
    number toll;
};

int main() {
    const hfset::identity_codec<number> any;
    const auto roads = hfset::set_of(hfset::compose(
        hfset::tuple_of(any, any, any),
        [](const std::tuple<number, number, number>& fields) {
            const auto& [from, to, toll] = fields;
            return road{from, to, toll};
        },
        [](const road& r) { return std::tuple(r.from, r.to, r.toll); }));

    const number code = roads.encode({{0, 1, 2}, {1, 2, 0}});
    std::cout << "the map has the number " << code << '\n';
    for (const road& r : roads.decode(code + 1)) {
        std::cout << "the next map has " << r.from << " -> " << r.to << " for " << r.toll << '\n';
    }
}
