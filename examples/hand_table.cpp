// A lookup table with one entry for each poker hand, and no gaps.

#include <hfset/data.hpp>

#include <algorithm>
#include <array>
#include <iostream>
#include <vector>

int main() {
    const auto hands = hfset::combinations_of<5>(hfset::below<unsigned>(52));

    std::vector<bool> is_flush;
    is_flush.reserve(hands.count());
    hfset::for_each_value(hands, [&](const std::array<unsigned, 5>& hand) {
        // Each suit is 13 cards in a row.
        is_flush.push_back(hand.front() / 13 == hand.back() / 13);
    });

    std::cout << std::count(is_flush.begin(), is_flush.end(), true) << " of " << is_flush.size()
              << " hands are of one suit\n";
    std::cout << std::boolalpha << is_flush[hands.encode({25, 13, 20, 14, 17})] << '\n';
}
