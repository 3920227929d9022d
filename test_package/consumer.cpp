#ifdef WITH_BOOST
#include <hfset/boost.hpp>
using number = boost::multiprecision::cpp_int;
#else
#include <hfset/hfset.hpp>
using number = unsigned long long;
#endif

#include <cstdio>

int main() {
    const auto n = hfset::set2nat<number>({1, 3, 5});
    const bool came_back = hfset::hfs2nat(hfset::nat2hfs(n, 3), 3) == 42;
    std::printf("hfset %d: 42 %s\n", HFSET_VERSION, came_back ? "came back" : "was lost");
    return came_back ? 0 : 1;
}
