#pragma once

#include <array>

namespace hfset {

/// Specialise this to list the enumerators of E, in any order and before the enum's first use.
/// Codecs and checks then take exactly these, and do not search for any:
///
///     template <>
///     inline constexpr std::array hfset::enumerators_of<baud>{baud::b300, baud::b9600};
template <class E>
inline constexpr std::array<E, 0> enumerators_of{};

} // namespace hfset
