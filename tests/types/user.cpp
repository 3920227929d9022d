#include "support/add_number_type.hpp"
#include "support/user_int.hpp"

#include <cstdint>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

using by_narrow_limbs = user_int<1>;

template <>
struct hfset::natural_traits<by_narrow_limbs> {
    using limb_type = std::uint32_t;
    static constexpr std::size_t max_bits = hfset::unbounded;

    static bool is_negative(const by_narrow_limbs& n) { return n.value < 0; }

    static std::vector<limb_type> limbs(const by_narrow_limbs& n) {
        std::vector<limb_type> result;
        export_bits(n.value, std::back_inserter(result), 32, false);
        return result;
    }

    template <std::invocable<std::span<limb_type>> Fill>
    static by_narrow_limbs from_limbs(std::size_t count, Fill fill) {
        std::vector<limb_type> limbs(count + 1);
        fill(std::span(limbs).first(count));
        big value;
        import_bits(value, limbs.rbegin(), limbs.rend(), 32);
        return by_narrow_limbs(value);
    }
};

using by_signed_long = user_int<2, std::int64_t>;

template <>
struct hfset::natural_traits<by_signed_long> : hfset::operator_traits<by_signed_long> {
    static std::uint64_t to_uint64(const by_signed_long& n) {
        return n.value.convert_to<std::uint64_t>();
    }
};

const bool has_user_types =
    add_number_type<by_signed_long, core_only>("a user's type that is made from a long") &&
    add_number_type<by_operators>("a user's type with operators") &&
    add_number_type<by_narrow_limbs, core_only>("a user's type with 32-bit limbs");
