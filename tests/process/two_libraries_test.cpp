#include "process/check.hpp"

#include <hfset/hfset.hpp>

#include <dlfcn.h>

#include <cstdint>

namespace {

using tree = hfset::hfs<std::uint64_t>;
using maker = void (*)(tree*, int);

tree sample(void* library, int k) {
    check(library != nullptr, "cannot load a library");
    tree result;
    reinterpret_cast<maker>(dlsym(library, "make_sample"))(&result, k);
    return result;
}

void mix(void* first, void* second) {
    using namespace hfset;
    const tree a = sample(first, 300);
    const tree b = sample(second, 300);
    const tree c = sample(second, 301);
    const tree ordinal = hfs_ordinal<std::uint64_t>(300);
    check(detail::in_different_tables(detail::handle_of(a), detail::handle_of(b)),
          "the libraries share one copy");
    check(a == b && std::is_eq(a <=> b) && a != c && a < c && c > a, "comparison");
    check(std::hash<tree>{}(a) == std::hash<tree>{}(b), "hashes");
    check(tree::set({a, b}).size() == 1 && tree::set({c, a, b}) == tree::set({b, c}),
          "a set of both");
    check(a.contains(ordinal) && b.contains(tree::urelement(~0ULL)) && !c.contains(ordinal),
          "membership");
    check((a | b) == a && (a ^ b).empty() && (a & c).size() == 1 && is_subset(a, b), "merges");
    check(ordered_pair(a, b).size() == 1 &&
              apply_function(cartesian_product(a, tree::set({c})), ordinal) == c,
          "pairs");
    check(hsum(*std::prev(a.end()), ordinal) == hsum(ordinal, ordinal), "arithmetic");
    check(to_shared_string(tree::set({a, c})) == to_shared_string(tree::set({b, c})), "text");
    const scoped_limits limits({.max_elements = 10});
    check(sample(first, 300) == a, "limits reach into another copy");
}

hfset::hyperset cycle(void* library, int k) {
    hfset::hyperset result;
    reinterpret_cast<void (*)(hfset::hyperset*, int)>(dlsym(library, "make_cycle"))(&result, k);
    return result;
}

/// The values are used, and then dropped, after the libraries that made them are gone.
void outlive(const char* first_path, const char* second_path) {
    using namespace hfset;
    void* const first = dlopen(first_path, RTLD_NOW);
    void* const second = dlopen(second_path, RTLD_NOW);
    mix(first, second);
    const tree set = sample(first, 20);
    const hyperset a = cycle(first, 7);
    const hyperset b = cycle(second, 7);
    check(dlclose(first) == 0 && dlclose(second) == 0, "cannot close a library");
    check(dlopen(first_path, RTLD_NOW | RTLD_NOLOAD) == nullptr, "a library stays loaded");
    const hyperset here = parse_hyperset("x = {y, 7}; y = {x, {}}");
    check(a == b && a == here && std::is_eq(a <=> b), "equal hypersets");
    check(std::hash<hyperset>{}(a) == std::hash<hyperset>{}(here), "hashes of hypersets");
    check(a.contains(b[0]) && hyperset::set(elements(a)) == b && (a | b) == here,
          "mixed hypersets");
    check(to_hfs<std::uint64_t>(hyperset(set)) == set, "a set from a closed library");
}

} // namespace

int main(int argc, char** argv) {
    return exit_status_of([&] {
        check(argc == 3, "name two libraries");
        outlive(argv[1], argv[2]);
    });
}
