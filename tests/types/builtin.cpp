#include "support/add_number_type.hpp"

#include <cstdint>

const bool has_builtin_types =
    add_number_type<std::int8_t>("int8_t") && add_number_type<std::uint8_t, core_only>("uint8_t") &&
    add_number_type<short, core_only>("short") &&
    add_number_type<unsigned short>("unsigned short") && add_number_type<int>("int") &&
    add_number_type<unsigned, core_only>("unsigned") && add_number_type<long, core_only>("long") &&
    add_number_type<unsigned long, core_only>("unsigned long") &&
    add_number_type<long long, core_only>("long long") &&
    add_number_type<unsigned long long>("unsigned long long");

#if HFSET_DETAIL_INT128
const bool has_wide_types = add_number_type<hfset::detail::int128, core_only>("__int128") &&
                            add_number_type<hfset::detail::uint128>("unsigned __int128");
#endif
