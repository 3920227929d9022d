#!/usr/bin/env bash
# Runs the tests on another toolchain, from Debian 12 and with warnings as errors.
# Usage: portability.sh NAME [CMAKE_OPTION...]
# NAME: debian-13 clang-14 clang-16 libc++-16 clang-19 zig zig-0.13 musl macos asan tsan i686 aarch64 mingw
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

name=${1:?name a toolchain}
shift
need_compiler libcli11-dev libedit-dev catch2 graphviz python3
export HFSET_STRICT=ON
preset='test'
left_out=()
# Without the macro, Boost 1.74 uses std::unary_function, which libc++ has removed.
libcxx='-stdlib=libc++ -DBOOST_NO_CXX98_FUNCTION_BASE'

# Catch2 2 and Boost are headers, so the host's serve. Usage: cross PROCESSOR RUNNER
cross() {
    need "g++-$1-linux-gnu"
    options=(-DCMAKE_SYSTEM_NAME=Linux "-DCMAKE_SYSTEM_PROCESSOR=$1" "-DCMAKE_CXX_COMPILER=$1-linux-gnu-g++"
        "-DCMAKE_CROSSCOMPILING_EMULATOR=$2" -DHFSET_BUILD_EXAMPLES=OFF
        -DCatch2_DIR=/usr/lib/cmake/Catch2)
}

# Debian 13 in a folder, which shares this machine's package sources and nothing else.
debian_13=$root/build/debian-13
make_debian_13() {
    [[ ! -d $debian_13/usr/include/boost ]] || return 0
    need debootstrap
    [[ -f $debian_13/etc/debian_version ]] || "${as_root[@]}" debootstrap --variant=minbase trixie "$debian_13"
    in_debian_13 'apt-get install -y -qq --no-install-recommends libboost-dev'
}

in_debian_13() {
    "${as_root[@]}" unshare --mount bash -c \
        'mount --rbind /proc "$1/proc" && mount --rbind /dev "$1/dev" && chroot "$1" bash -ec "$2"' - "$debian_13" "$1"
}

# A folder with Catch2 and this Boost, and without the system's other headers. Usage: isolate BOOST
isolate() {
    local folder=$root/build/$name
    mkdir -p "$folder/include" "$folder/lib/cmake"
    ln -sfn "$1" /usr/include/catch2 "$folder/include/"
    cp -r /usr/lib/cmake/Catch2 "$folder/lib/cmake/" # It finds its headers from its own place.
    ln -sf /usr/lib/libCatch2WithMain.a "$folder/lib/" # Its package checks for this; it is not linked.
    options=("-DHFSET_BOOST_INCLUDE_DIR=$folder/include" "-DCatch2_DIR=$folder/lib/cmake/Catch2"
        -DHFSET_USE_GMP=OFF -DHFSET_BUILD_EXAMPLES=OFF)
}

# The Clang and libc++ in Zig, with Debian 13's Boost. Usage: zig REQUIREMENT TARGET STANDARD
zig() {
    local folder=$root/build/$name
    need python3-venv
    make_debian_13
    isolate "$debian_13/usr/include/boost"
    python3 -m venv "$folder/python"
    "$folder/python/bin/pip" install -q --upgrade "$1"
    printf '#!/usr/bin/env bash\nexec %q -m ziglang c++ -target %q "$@" -std=%s\n' \
        "$folder/python/bin/python" "$2" "$3" >"$folder/c++"
    chmod +x "$folder/c++"
    options+=("-DCMAKE_CXX_COMPILER=$folder/c++" -DHFSET_PRECOMPILE=OFF
        "-DCMAKE_CXX_FLAGS=-g0 -fno-sanitize=undefined")
}

case $name in
debian-13)
    make_debian_13
    tar -C "$root" --exclude=./build --exclude=./.git -c . |
        in_debian_13 'rm -rf /hfset && mkdir /hfset && tar -C /hfset -x'
    in_debian_13 'cd /hfset; export HFSET_STRICT=ON; scripts/run.sh show 42; scripts/test.sh'
    exit
    ;;
zig) zig ziglang x86_64-linux-gnu c++26 ;;
zig-0.13) zig ziglang==0.13.0 x86_64-linux-gnu c++20 ;;
musl)
    zig ziglang x86_64-linux-musl c++20
    left_out=(-E two_shared_libraries) # Its programs are static, and cannot load one.
    ;;
macos)
    zig ziglang aarch64-macos gnu++20
    # Zig's <float.h> for macOS is read only once, so it must come first and with GNU's extensions.
    options+=(-DCMAKE_SYSTEM_NAME=Darwin -DCMAKE_SYSTEM_PROCESSOR=arm64 "-DCMAKE_CXX_FLAGS=-g0 -include float.h")
    ;;
clang-14) # It is too old, and the first error must say so.
    need clang-14
    errors=$(clang++-14 -std=c++20 -I"$root/include" -fsyntax-only -include hfset/hfset.hpp -x c++ /dev/null 2>&1) && exit 1
    grep -m 1 'error:' <<<"$errors" | grep 'hfset needs Clang 16'
    exit
    ;;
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
    isolate /usr/include/boost
    export WINEPREFIX=$root/build/mingw/wine WINEDEBUG=-all
    wine wineboot --init
    options+=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix
        -DCMAKE_CROSSCOMPILING_EMULATOR=wine "-DCMAKE_CXX_FLAGS=-Wa,-mbig-obj" -DCMAKE_EXE_LINKER_FLAGS=-static)
    ;;
*) echo "There is no toolchain '$name'." >&2 && exit 2 ;;
esac

cd "$root"
cmake --preset "$preset" -B "build/$name" "${options[@]}" "$@" >/dev/null
cmake --build "build/$name" -j "$jobs" -- -k 0
[[ $name != macos ]] || exit 0 # Its programs cannot run here.
ctest --test-dir "build/$name" -j "$jobs" --output-on-failure --timeout 600 "${left_out[@]}"
