#include "support/add_number_type.hpp"

#include <hfset/boost.hpp>

namespace mp = boost::multiprecision;

using uint8192_t =
    mp::number<mp::cpp_int_backend<8192, 8192, mp::unsigned_magnitude, mp::unchecked, void>>;

const bool has_boost_types = add_number_type<uint8192_t>("uint8192_t") &&
                             add_number_type<mp::cpp_int>("cpp_int") &&
                             add_number_type<mp::uint128_t, core_only>("uint128_t") &&
                             add_number_type<mp::uint256_t>("uint256_t") &&
                             add_number_type<mp::checked_int512_t, core_only>("checked_int512_t");
