#include "support/add_number_type.hpp"

#include <hfset/boost_gmp.hpp>
#include <hfset/gmp.hpp>

const bool has_gmp_types = add_number_type<mpz_class>("mpz_class") &&
                           add_number_type<boost::multiprecision::mpz_int, core_only>("mpz_int");
