// Removing duplicates from nested data in which order and repeats do not matter.

#include <hfset/hfset.hpp>

#include <iostream>
#include <unordered_set>

int main() {
    // Teams, each a set of people and of smaller teams.
    const auto records = {"{1, 2, {3, 4}}", "{{4, 3}, 2, 1}", "{1, {2, 3}, 4}",
                          "{1, 1, 2, {3, 4}, {4, 3}}"};

    // Hashing and comparing take constant time, however deep a record is.
    std::unordered_set<hfset::hfs<int>> seen;
    for (const char* record : records) {
        const hfset::hfs<int> team = hfset::parse_hfs<int>(record);
        std::cout << (seen.insert(team).second ? "new:       " : "duplicate: ") << record << '\n';
    }
    std::cout << "stored as  " << hfset::to_shared_string(hfset::hfs<int>::set(seen)) << '\n';
}
