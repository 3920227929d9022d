// It compiles the same codec as sees_all.cpp does, but has nothing to print its values with.

#include "declared.hpp"

token first_token() { return hfset::by_size(tokens()).decode(0); }
