#pragma once

#include <hfset/data.hpp>

#include <memory>
#include <string>
#include <vector>

// What both files see. Only sees_all.cpp has the enumerators, the operators and `engine`.

enum class color : int;

struct engine;

struct price {
    int cents;

    bool operator==(const price&) const = default;
};

struct car {
    std::vector<color> colors;
    price cost;
    std::shared_ptr<engine> motor;
};

class token {
public:
    explicit token(int /*number*/) {}
};

inline auto tokens() {
    return hfset::compose(hfset::between(1, 9), [](int number) { return token(number); });
}

using prices = decltype(hfset::choice_of<int>({price{}}));

// These are in sees_little.cpp.

std::string describe_blindly(const car& value);
prices list_blindly(const std::vector<price>& listed);
int encode_blindly(const prices& numbering, price value);

/// This is in sees_no_check.cpp.
token first_token();
