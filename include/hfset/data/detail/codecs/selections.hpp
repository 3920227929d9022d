#pragma once

#include <hfset/data/detail/codecs/row.hpp>
#include <hfset/data/detail/orders/combinations.hpp>
#include <hfset/data/detail/orders/permutations.hpp>

#include <cstddef>
#include <span>

namespace hfset::detail {

template <finite_codec Item, std::size_t Extent = std::dynamic_extent>
using combination_codec = row_codec<Item, combination_order<work_code_t<Item>, false>, Extent>;

template <finite_codec Item, std::size_t Extent = std::dynamic_extent>
using multicombination_codec = row_codec<Item, combination_order<work_code_t<Item>, true>, Extent>;

template <finite_codec Item, std::size_t Extent = std::dynamic_extent>
using permutation_codec = row_codec<Item, permutation_order<work_code_t<Item>>, Extent>;

} // namespace hfset::detail
