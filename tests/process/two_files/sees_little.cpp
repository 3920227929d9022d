#include "declared.hpp"

#include <hfset/check.hpp>

std::string describe_blindly(const car& value) { return hfset::describe_value(value); }

prices list_blindly(const std::vector<price>& listed) { return hfset::choice_of<int>(listed); }

int encode_blindly(const prices& numbering, price value) { return numbering.encode(value); }
