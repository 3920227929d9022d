// Counts the transitive relations on four points. Those digraphs have the codes below 2^16, so
// threads can share the search by intervals.

#include <hfset/hfset.hpp>

#include <algorithm>
#include <atomic>
#include <iostream>
#include <string>
#include <thread>
#include <vector>

namespace {

bool is_transitive(const hfset::digraph& edges) {
    for (const auto& [a, b] : edges) {
        for (const auto& [c, d] : edges) {
            if (b == c && std::ranges::find(edges, hfset::edge(a, d)) == edges.end()) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

int main() {
    constexpr int total = 1 << 16;
    constexpr int interval = total / 16;
    std::atomic<int> next = 0;
    std::atomic<int> done = 0;
    std::atomic<std::ptrdiff_t> found = 0;

    const auto search = [&] {
        for (int from = next.fetch_add(interval); from < total; from = next.fetch_add(interval)) {
            found += std::ranges::count_if(hfset::all_digraphs<int>(from, from + interval),
                                           is_transitive);
            std::cerr << "\rsearched " + std::to_string(100 * (done += interval) / total) + "%";
        }
    };
    std::vector<std::thread> threads(4);
    std::ranges::generate(threads, [&] { return std::thread(search); });
    std::ranges::for_each(threads, &std::thread::join);

    std::cerr << '\n';
    std::cout << found << " of " << total << " relations are transitive\n";
}
