// One file is enough to turn on the reports of crashes.

#include <hfset/testing.hpp>
