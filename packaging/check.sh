#!/usr/bin/env bash
# Builds and runs test_package/ through each route, with and without Boost, outside the checkout.
# Usage: check.sh [ROUTE...]. The route "vcpkg" is no default, as it needs VCPKG_ROOT.
# Both package managers are told to take the system's Boost, so nothing is downloaded.
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/../scripts/setup.sh"

need_compiler git pkg-config python3-venv
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CMAKE_GENERATOR=Ninja

# A copy of the sources, since Conan builds inside them and FetchContent needs a commit.
sources=$work/sources
mkdir "$sources"
tar -C "$root" --exclude=./build --exclude=./.git -cf - . | tar -C "$sources" --no-same-owner -xf -

both_ways() {
    local boost run runs=()
    for boost in OFF ON; do
        "$@" "$boost" &
        runs+=("$!")
    done
    for run in "${runs[@]}"; do
        wait "$run"
    done
}

# consume CMAKE_OPTION... WITH_BOOST
consume() {
    local folder
    folder=$(mktemp -d -p "$work")
    cmake -S "$sources/test_package" -B "$folder" "${@:1:$#-1}" "-DWITH_BOOST=${*: -1}" >/dev/null
    cmake --build "$folder" >/dev/null
    "$folder/consumer"
}

installed() {
    [[ -d $work/moved ]] && return
    cmake -S "$sources" -B "$work/build" -DHFSET_BUILD_{TESTS,EXAMPLES,BENCHMARKS}=OFF >/dev/null
    cmake --install "$work/build" --prefix "$work/prefix" >/dev/null
    mv "$work/prefix" "$work/moved"
}

route_install() {
    installed
    both_ways consume "-DCMAKE_PREFIX_PATH=$work/moved"
    # An explorer that was configured but not built leaves no trace.
    cmake -S "$sources" -B "$work/unbuilt" -DHFSET_BUILD_{TESTS,BENCHMARKS}=OFF >/dev/null
    cmake --install "$work/unbuilt" --prefix "$work/plain" >/dev/null
    [[ -d $work/plain/include && ! -e $work/plain/bin ]]
}

compile_with_pkg_config() {
    local flags
    read -ra flags <<<"$(PKG_CONFIG_PATH=$work/moved/share/pkgconfig pkg-config --cflags hfset)"
    [[ $1 == OFF ]] || flags+=(-DWITH_BOOST)
    c++ -std=c++20 "${flags[@]}" "$sources/test_package/consumer.cpp" -o "$work/consumer-$1"
    "$work/consumer-$1"
}

route_pkg_config() {
    installed
    both_ways compile_with_pkg_config
}

route_cpack() {
    installed
    (cd "$work/build" && cpack >/dev/null)
    mkdir "$work/unpacked"
    tar -C "$work/unpacked" --strip-components=1 -xf "$work"/build/hfset-*.tar.gz
    diff -r "$work/unpacked" "$work/moved"
}

route_absolute_folder() {
    cmake -S "$sources" -B "$work/absolute" -DBUILD_TESTING=OFF -DHFSET_BUILD_{EXAMPLES,BENCHMARKS}=OFF \
        "-DCMAKE_INSTALL_INCLUDEDIR=$work/headers" >/dev/null
    [[ ! -d $work/absolute/tests ]]
    cmake --install "$work/absolute" --prefix "$work/apart" >/dev/null
    consume "-DCMAKE_PREFIX_PATH=$work/apart" OFF
    [[ $(PKG_CONFIG_PATH=$work/apart/share/pkgconfig pkg-config --variable=includedir hfset) == "$work/headers" ]]
}

route_subdirectory() { both_ways consume "-DSUBDIRECTORY=$sources"; }

route_fetch_content() {
    git -C "$sources" init -q -b main
    git -C "$sources" add -A
    git -C "$sources" -c user.name=check -c user.email= commit -q -m Sources
    both_ways consume "-DGIT_URL=file://$sources"
}

# With CMake 4, which the other routes do not try.
route_conan() (
    python3 -m venv "$work/python"
    "$work/python/bin/pip" install -q 'conan>=2.1,<3' 'cmake>=4'
    export PATH=$work/python/bin:$PATH CONAN_HOME=$work/conan
    conan profile detect >/dev/null 2>&1
    printf 'include(default)\n[platform_requires]\nboost/1.74.0\n' >"$work/system_boost"
    for boost in False True; do
        conan create "$sources" --no-remote -verror -pr "$work/system_boost" -o "hfset/*:with_boost=$boost" \
            -c tools.cmake.cmaketoolchain:generator=Ninja
    done
)

route_vcpkg() {
    local system_boost=$work/ports/boost-multiprecision
    mkdir -p "$system_boost"
    echo '{"name": "boost-multiprecision", "version-string": "system"}' >"$system_boost/vcpkg.json"
    echo 'set(VCPKG_POLICY_EMPTY_PACKAGE enabled)' >"$system_boost/portfile.cmake"
    install_port() {
        "$VCPKG_ROOT/vcpkg" install "$1" --recurse --disable-metrics --no-downloads \
            "--binarysource=clear;files,$work/cache,readwrite" \
            "--overlay-ports=$sources/packaging/vcpkg" "--overlay-ports=$work/ports" "--x-install-root=$2"
    }
    for package in hfset:OFF 'hfset[boost]:ON'; do
        install_port "${package%:*}" "$work/vcpkg"
        consume "-DCMAKE_TOOLCHAIN_FILE=$VCPKG_ROOT/scripts/buildsystems/vcpkg.cmake" \
            "-DVCPKG_INSTALLED_DIR=$work/vcpkg" "${package#*:}"
    done

    # The cache serves the same sources again, but not those that a pull has changed.
    install_port hfset "$work/again" | tee "$work/again.log"
    grep -q 'Restored 3 package' "$work/again.log"
    echo '// pulled' >>"$sources/include/hfset/hfset.hpp"
    cmake -P "$sources/packaging/vcpkg/stamp.cmake"
    install_port hfset "$work/pulled"
    grep -q pulled "$work"/pulled/*/include/hfset/hfset.hpp
}

(($#)) || set -- install pkg_config cpack absolute_folder subdirectory fetch_content conan
for route; do
    echo "== $route"
    "route_$route"
done
