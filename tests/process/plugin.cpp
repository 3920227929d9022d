// Built into two shared libraries with hidden visibility, each with its own copy of hfset.

#include <hfset/graph/hyperset.hpp>
#include <hfset/hfs/ordinal.hpp>

#include <cstdint>

using tree = hfset::hfs<std::uint64_t>;

/// {k, the ordinal k, a large urelement}
extern "C" __attribute__((visibility("default"))) void make_sample(tree* out, int k) {
    *out = tree::set(
        {tree::urelement(k), hfset::hfs_ordinal<std::uint64_t>(k), tree::urelement(~0ULL)});
}

/// x = {y, k}; y = {x, {}}, with its canonical form found here too.
extern "C" __attribute__((visibility("default"))) void make_cycle(hfset::hyperset* out, int k) {
    *out = hfset::hyperset(hfset::dag<int>({{1, 2}, {0, 3}, {}, {}}, {{}, {}, k, {}}), 0);
    static_cast<void>((*out)[0]);
}
