#pragma once

#include <hfset/codec/detail/codecs/adaptors.hpp>
#include <hfset/data/detail/gaps.hpp>

namespace hfset::detail {

template <codec Base, class Keep>
struct filter_codec
    : codec_adaptor<Base, value_t<Base>, sized_by::shape, filter_codec<Base, Keep>> {
    using T = value_t<Base>;
    using filtering_codec = filter_codec;

    [[nodiscard]] constexpr bool keeps(const T& value) const {
        return static_cast<bool>(keep(value));
    }

    [[nodiscard]] constexpr T decode(exact_argument<code_t<Base>> n) const {
        T value = this->base.decode(*n);
        require_kept(value);
        return value;
    }
    [[nodiscard]] constexpr code_t<Base> encode(exact_argument<T> given) const {
        const T& value = given;
        code_t<Base> code = this->base.encode(value); // So `keep` sees only values of the base.
        require_kept(value);
        return code;
    }

    static std::true_type find_gaps(gap_search& /*search*/) { return {}; }

    rule_id describe_shape(grammar& rules) const {
        return sizing_of(this->base).describe_shape(rules);
    }
    T read_recipe(recipe_reader& in) const {
        T value = sizing_of(this->base).read_recipe(in);
        require_kept(value);
        return value;
    }
    void write_recipe(const T& value, recipe_writer& out) const {
        sizing_of(this->base).write_recipe(value, out);
        require_kept(value);
    }

    constexpr void require_kept(const T& value) const {
        if (!keeps(value)) {
            throw filtered_out();
        }
    }

    spreading<Keep> keep;
};

template <codec Base, class Keep>
inline constexpr bool may_have_gaps<filter_codec<Base, Keep>> = true;

template <codec Base, class Keep>
inline constexpr word least_bits<filter_codec<Base, Keep>> = least_bits<Base>;

} // namespace hfset::detail
