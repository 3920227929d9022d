#!/usr/bin/env bash
# Runs the tests on another toolchain. Each takes longer than scripts/test.sh.
# Usage: portability.sh clang-16|libc++-16|clang-19|asan|tsan|i686|aarch64|mingw [CMAKE_OPTION...]
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

name=${1:?name a toolchain}
shift
need_compiler libcli11-dev catch2 graphviz
preset='test'
# Without the macro, Boost 1.74 uses std::unary_function, which libc++ has removed.
libcxx='-stdlib=libc++ -DBOOST_NO_CXX98_FUNCTION_BASE'

# Catch2 2 and Boost are headers, so the host's serve. Usage: cross PROCESSOR RUNNER
cross() {
    need "g++-$1-linux-gnu"
    options=(-DCMAKE_SYSTEM_NAME=Linux "-DCMAKE_SYSTEM_PROCESSOR=$1" "-DCMAKE_CXX_COMPILER=$1-linux-gnu-g++"
        "-DCMAKE_CROSSCOMPILING_EMULATOR=$2" -DHFSET_BUILD_EXAMPLES=OFF
        -DCatch2_DIR=/usr/lib/cmake/Catch2)
}

case $name in
clang-16)
    need clang-16
    options=(-DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_CXX_EXTENSIONS=ON)
    ;;
libc++-16)
    need clang-16 libc++-16-dev libc++abi-16-dev
    options=(-DCMAKE_CXX_COMPILER=clang++-16 "-DCMAKE_CXX_FLAGS=$libcxx")
    ;;
clang-19)
    need clang-19 libc++-19-dev libc++abi-19-dev
    options=(-DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_CXX_STANDARD=23 "-DCMAKE_CXX_FLAGS=$libcxx")
    ;;
asan | tsan) preset=$name options=() ;;
i686) cross i686 '/usr/i686-linux-gnu/lib/ld-linux.so.2;--library-path;/usr/i686-linux-gnu/lib' ;;
aarch64) need qemu-user && cross aarch64 'qemu-aarch64;-L;/usr/aarch64-linux-gnu' ;;
mingw)
    need g++-mingw-w64-x86-64-posix wine wine64
    mkdir -p "$root/build/mingw/include"
    ln -sfn /usr/include/{boost,catch2} "$root/build/mingw/include/"
    # Catch2 finds its headers from its own folder, and the others in /usr/include are not for Windows.
    mkdir -p "$root/build/mingw/lib/cmake" && cp -r /usr/lib/cmake/Catch2 "$root/build/mingw/lib/cmake/"
    ln -sf /usr/lib/libCatch2WithMain.a "$root/build/mingw/lib/" # Its package checks for this; it is not linked.
    export WINEPREFIX=$root/build/mingw/wine WINEDEBUG=-all
    wine wineboot --init
    options=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix
        -DCMAKE_CROSSCOMPILING_EMULATOR=wine "-DCMAKE_CXX_FLAGS=-Wa,-mbig-obj" -DCMAKE_EXE_LINKER_FLAGS=-static
        "-DHFSET_BOOST_INCLUDE_DIR=$root/build/mingw/include" -DHFSET_USE_GMP=OFF -DHFSET_BUILD_EXAMPLES=OFF
        "-DCatch2_DIR=$root/build/mingw/lib/cmake/Catch2")
    ;;
*) echo "There is no toolchain '$name'." >&2 && exit 2 ;;
esac

cd "$root"
cmake --preset "$preset" -B "build/$name" "${options[@]}" "$@" >/dev/null
cmake --build "build/$name" -j "$jobs" -- -k 0
ctest --test-dir "build/$name" -j "$jobs" --output-on-failure --timeout 600
