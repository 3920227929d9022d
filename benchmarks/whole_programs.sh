#!/usr/bin/env bash
# The figures that need whole programs: compile times, a check in a debug build, and a long number through the explorer.
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/../scripts/setup.sh"

"$root/scripts/run.sh" --version >/dev/null
hfset=$root/build/explorer/examples/explorer/hfset
cd "$root/build/explorer"

cat >with_hfset.cpp <<'END'
#include <hfset/hfset.hpp>
int main(int count, char**) { return static_cast<int>(hfset::nat2set(count).size()); }
END
sed 's|hfset/hfset.hpp|hfset/codec.hpp|' with_hfset.cpp >with_floor.cpp
sed 's|hfset/hfset.hpp|hfset/paper.hpp|' with_hfset.cpp >with_paper.cpp
cat >with_boost.cpp <<'END'
#include <boost/multiprecision/cpp_int.hpp>
#include <iostream>
int main(int count, char**) { std::cout << boost::multiprecision::cpp_int(count) * count; }
END
cat >with_check.cpp <<'END'
#include <hfset/check.hpp>
#include <iostream>
enum class drink { tea, coffee };
struct order { drink kind; int cups; std::vector<std::string> notes; };
int main() { std::cout << hfset::check_all([](const order&) { return true; }) << '\n'; }
END
printf '0x1%02500000d 1\n' 0 | "$hfset" apply sample_below >ten_million_bits.txt

compile() { c++ -std=c++20 -O2 "-I$root/include" -c "$1.cpp"; }
through_pipe() { "$hfset" decode set <ten_million_bits.txt | "$hfset" encode set | cmp - ten_million_bits.txt; }

TIMEFORMAT=%R
rm -f ./*.seconds
for _ in 1 2 3 4 5; do
    { time compile with_hfset; } 2>>hfset.seconds
    { time compile with_floor; } 2>>floor.seconds
    { time compile with_paper; } 2>>paper.seconds
    { time compile with_boost; } 2>>boost.seconds
    { time c++ -std=c++20 -O0 "-I$root/include" with_check.cpp -o with_check; } 2>>build_check.seconds
    { time ./with_check >/dev/null; } 2>>run_check.seconds
    { time through_pipe; } 2>>pipe.seconds
done
least() { sort -n "$1.seconds" | sed -n 1p; }
echo "compiling through codec.hpp: $(least floor) s"
echo "a check at -O0: $(least build_check) s to build (target 6), $(least run_check) s to run (target 3)"
awk -v ours="$(least hfset)" -v paper="$(least paper)" -v theirs="$(least boost)" -v pipe="$(least pipe)" 'BEGIN {
    printf "compiling: %.2f s against %.2f s with cpp_int.hpp, %.2f times as long (target 1)\n", ours, theirs, ours / theirs
    printf "compiling through paper.hpp: %.2f s, %.2f times as long (target 1.4)\n", paper, paper / theirs
    printf "ten million bits through decode set | encode set: %.2f s (target 5)\n", pipe
}'
