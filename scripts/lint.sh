#!/usr/bin/env bash
# Checks the format, the floors, the examples, the docs and each header alone, and runs the linters on all code.
# Usage: lint.sh [CHECK...]
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

need_compiler libcli11-dev libedit-dev catch2 libfmt-dev libgtest-dev libbenchmark-dev librapidcheck-dev python3 git shellcheck clang-19 clang-format-19 clang-tidy-19
cd "$root"

files() { git ls-files -z --cached --others --exclude-standard "$@"; }

check_format() { files '*.hpp' '*.cpp' '*.cu' | xargs -0 clang-format-19 --dry-run --Werror; }

# Under an East Asian code page, MSVC warns of any other byte.
check_ascii() { ! LC_ALL=C grep -rn '[^[:print:]]' include; }

check_scripts() { files '*.sh' .ci/run | xargs -0 shellcheck --severity=warning; }

# The headers include each other as the manual draws it, and only an adapter names a bignum library.
check_floors() {
    local status=0
    scripts/check_floors.py || status=1
    grep -rnE '^# *include *"' include && status=1
    grep -rnE '^# *include *<(boost/|gmp)' include --exclude-dir=adapters && status=1
    grep -rnE '^# *include *<hfset/natural/adapters/' include/hfset/{*/,hfset.hpp} --exclude-dir=adapters && status=1
    return "$status"
}

# What users copy from names nothing private, and tells errors apart without reading their text.
check_examples() {
    ! grep -rnE '\bdetail\b|HFSET_DETAIL|(what|reason|cause)\(\)\)?\.(find|starts_with|ends_with|compare)' \
        examples test_package --include='*.?pp'
}

check_docs() {
    clang++-19 -std=c++20 -Iinclude -fsyntax-only -Xclang -ast-list -include hfset/hfset.hpp -include hfset/patterns.hpp -include hfset/symmetry.hpp -x c++ /dev/null |
        scripts/check_docs.py
}

# Each whole program in the manual, with its own includes alone. The tests join them and run them.
check_programs() {
    rm -rf build/programs && mkdir -p build/programs
    files README.md 'docs/*.md' | xargs -0 awk '
        /^```/ && out { close(out); out = ""; next }
        out { print > out }
        /^```cpp$/ { name = FILENAME; gsub("/", "_", name); out = "build/programs/" name "_" FNR ".cpp" }'
    grep -lZ 'int main(' build/programs/*.cpp | xargs -0 -P "$jobs" -n 1 g++ -std=c++20 -Iinclude -fsyntax-only
}

check_stamp() { cmake -DCHECK=FATAL_ERROR -P packaging/vcpkg/stamp.cmake; }

# A public header alone; each of the others is included by one.
check_headers() {
    files 'include/*.hpp' | grep -zv /detail/ | sed -z 's|^include/||' | xargs -0 -P "$jobs" -I '{}' \
        g++ -std=c++20 -Iinclude -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror \
        --param=ggc-min-heapsize=1500000 -fsyntax-only -include '{}' -x c++ /dev/null
}

# The preset joins sources into few units, since most of the time goes into parsing headers.
check_tidy() {
    local -x GLIBC_TUNABLES=glibc.malloc.hugetlb=1 # Huge pages save a tenth of the time.
    cmake --preset lint >/dev/null
    sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/lint/compile_commands.json |
        xargs -d '\n' -P "$jobs" -n 1 clang-tidy-19 --quiet -p build/lint --extra-arg=-fno-caret-diagnostics
    clang-tidy-19 --quiet test_package/consumer.cpp tests/testing/{google_test,clang_scenes}.cpp tests/cuda/calls.hpp -- -std=c++20 -Iinclude -fno-caret-diagnostics
    clang-tidy-19 --quiet tests/entry_headers/alone_test.cpp -- -std=c++20 -Iinclude -Itests -fno-caret-diagnostics \
        "-DHFSET_ENTRY_HEADER=<hfset/graph/hyperset.hpp>" -DHFSET_KINDS_OF_SET=2 -DHFSET_CATCH_VERSION=2
}

(($#)) || set -- format ascii scripts floors examples docs programs stamp headers tidy
for check; do
    echo "== $check"
    "check_$check"
done
