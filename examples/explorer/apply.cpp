#include "apply.hpp"

#include "commands.hpp"
#include "kinds.hpp"

#include <array>
#include <cstdint>
#include <limits>
#include <span>

namespace explorer {
namespace {

constexpr std::size_t any_count = std::numeric_limits<std::size_t>::max();

template <class T>
std::string text_of(const T& result) {
    return hfset::to_json(result);
}

std::string text_of(bool result) { return result ? "true" : "false"; }
std::string text_of(const hfset::hfs<integer>& result) { return hfset::to_string(result); }
std::string text_of(const hfset::hyperset& result) { return hfset::to_string(result); }

// A template cannot be passed as a value, so a macro names each function once.
#define FUNCTION(name, fewest, most, reads, ...)                                                   \
    function {                                                                                     \
        #name, fewest, most, option::reads,                                                        \
            [](const std::vector<integer>& a, [[maybe_unused]] const settings& with) {             \
                return text_of(hfset::name __VA_ARGS__);                                           \
            }                                                                                      \
    }
#define UNARY(name) FUNCTION(name, 1, 1, none, (a[0]))
#define BINARY(name) FUNCTION(name, 2, 2, none, (a[0], a[1]))
#define VARIADIC(name) FUNCTION(name, 1, any_count, none, <integer>(a))

constexpr std::array functions{
    UNARY(nat2bits),
    VARIADIC(bits2nat),
    UNARY(to_rbits),
    VARIADIC(from_rbits),
    BINARY(to_base),
    FUNCTION(from_base, 1, any_count, none, (a[0], std::span(a).subspan(1))),
    UNARY(nat2set),
    VARIADIC(set2nat),
    BINARY(bitmerge_pair),
    UNARY(bitmerge_unpair),
    VARIADIC(bitmerge_tuple),
    BINARY(bitmerge_untuple),
    BINARY(cantor_pair),
    UNARY(cantor_unpair),
    BINARY(szudzik_pair),
    UNARY(szudzik_unpair),
    BINARY(kuratowski_pair),
    UNARY(kuratowski_unpair),
    UNARY(nat2hypergraph),
    UNARY(nat2digraph),
    FUNCTION(nat2hfs, 1, 2, ulimit, (a[0], a.size() > 1 ? a[1] : with.ulimit)),
    FUNCTION(nsize, 1, 2, ulimit, (a[0], a.size() > 1 ? a[1] : with.ulimit)),
    BINARY(nat_adduction),
    UNARY(nat_singleton),
    UNARY(nat_union),
    UNARY(nat_intersect),
    VARIADIC(nats_union),
    VARIADIC(nats_intersect),
    BINARY(nat_equal),
    UNARY(nat_powset),
    UNARY(nat_ordinal),
    FUNCTION(hfs_ordinal, 1, 1, none, <integer>(a[0])),
    UNARY(nat_choice_fun),
    UNARY(nat2parts),
    UNARY(nat2memb),
    UNARY(nat2contains),
    UNARY(nat2member_dag),
    UNARY(nat2contains_dag),
    FUNCTION(to_dag, 1, 1, ulimit, (a[0], with.ulimit)),
    FUNCTION(to_ddag, 1, 1, ulimit, (a[0], with.ulimit)),
    FUNCTION(intensional_dual_of, 1, 1, carry, (a[0], with.repeats)),
    FUNCTION(self_idual, 1, 1, carry, (a[0], with.repeats)),
    FUNCTION(self_iduals, 2, 2, carry, (a[0], a[1], with.repeats)),
    UNARY(nat2hyperset),
    UNARY(is_canonical_number),
    FUNCTION(sample_below, 2, 2, none, (a[0], hfset::natural_cast<std::uint64_t>(a[1])))};

#undef VARIADIC
#undef BINARY
#undef UNARY
#undef FUNCTION

} // namespace

std::string function::describe_arity() const {
    const std::string more =
        most_arguments == any_count ? " or more" : " or " + std::to_string(most_arguments);
    return std::string(name) + " takes " + std::to_string(fewest_arguments) +
           (most_arguments == fewest_arguments ? "" : more) +
           (most_arguments == 1 ? " number" : " numbers");
}

std::string function_names() {
    constexpr std::size_t per_line = 5;
    std::string names;
    for (std::size_t i = 0; i < functions.size(); ++i) {
        names.append(i % per_line == 0 ? "\n  " : " ").append(functions[i].name);
    }
    return names;
}

const function& find_function(const std::string& name) {
    for (const function& f : functions) {
        if (f.name == lower_case(name)) {
            return f;
        }
    }
    throw usage_error("there is no function '" + name + "'; the functions are" + function_names());
}

} // namespace explorer
