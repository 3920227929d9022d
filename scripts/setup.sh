# shellcheck shell=bash
# Sourced by the other scripts: installs packages and builds presets. Writes to standard error only.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

is_installed() {
    if command -v dpkg-query >/dev/null; then
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed* ]] && return
    fi
    case $1 in
    cmake | git | python3) command -v "$1" >/dev/null ;;
    ninja-build) command -v ninja >/dev/null ;;
    graphviz) command -v dot >/dev/null ;;
    *) return 1 ;;
    esac
}

as_root=()
((EUID == 0)) || as_root=(sudo)

# need PACKAGE...: installs the missing ones on Debian and Ubuntu. Elsewhere `build` names them.
wanted=()
need() {
    local package missing=()
    wanted+=("$@")
    command -v apt-get >/dev/null || return 0
    for package; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "${missing[@]}" ||
        echo "Could not install ${missing[*]}; trying without."
} >&2 </dev/null

need_compiler() { need g++ cmake ninja-build libboost-dev libgmp-dev "$@"; }

name_missing_packages() {
    local package missing=()
    for package in "${wanted[@]}"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} == 0)) || echo "These packages, by their Debian names, may be missing: ${missing[*]}"
}

# build PRESET [TARGET]: brings it up to date, in silence if it is already.
build() (
    local folder="$root/build/$1" target=${2:-all} settings="strict=${HFSET_STRICT:-}"
    cd "$root" || exit
    mkdir -p "$folder"
    {
        { grep -qsx "$settings" "$folder/built" || cmake --preset "$1"; } &&
            cmake --build "$folder" --target "$target" -j "$jobs"
    } 2>&1 | tee "$folder/build.log" |
        { grep --line-buffered -v -e 'no work to do' -e 'Re-checking globbed' || true; } &&
        echo "$settings" >"$folder/built" && exit
    rm -f "$folder/built"
    echo 'The build failed.'
    if grep -qE 'CMake Error|unknown target|No such file|not found|cannot find' "$folder/build.log"; then
        name_missing_packages
    fi
    exit 1
) >&2 </dev/null
