# Shared by the scripts in tools/ and .ci/. Source it.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # The scripts use it.
build=${SEMRANGE_BUILD_DIR:-$root/build}
jobs=$(getconf _NPROCESSORS_ONLN)

say() { printf '%s\n' "$*" >&2; }

usage() { say "Usage: $*" && exit 2; }

has() { command -v "$1" >/dev/null; }

# Installs those of the Debian packages that are missing. COMMAND=PACKAGE takes any such command.
need() {
  local wanted missing=()
  for wanted in "$@"; do
    if [[ $wanted == *=* ]]; then
      has "${wanted%=*}" || missing+=("${wanted#*=}")
    elif [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$wanted" 2>/dev/null) != installed* ]]; then
      missing+=("$wanted")
    fi
  done
  ((${#missing[@]} > 0)) || return 0
  if ! has apt-get; then
    say "If the next step fails, install your system's equivalents of: ${missing[*]}"
    return 0
  fi
  local as_root=()
  if ((EUID != 0)); then
    has sudo || {
      say "Packages are missing. As root, run: apt-get install ${missing[*]}"
      exit 1
    }
    as_root=(sudo)
  fi
  say "Installing missing packages: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y --no-install-recommends "${missing[@]}"
}

need_build_packages() {
  need c++=g++ cmake=cmake make=make libantlr4-runtime-dev libcli11-dev nlohmann-json3-dev
}

# Installs what package.json lists. The link lets every script under tools/ import it.
need_node_packages() {
  local here=$root/tools/setup
  need node=nodejs npm=npm
  if [[ ! $here/node_modules/.package-lock.json -nt $here/package-lock.json ]]; then
    say "Installing the npm packages of tools/setup/package.json"
    quietly npm ci --prefix "$here" --no-audit --no-fund
  fi
  if [[ ! -L $root/tools/node_modules ]]; then
    rm -rf "$root/tools/node_modules"
    ln -s setup/node_modules "$root/tools/node_modules"
  fi
}

need_cxx_linters() {
  need_build_packages
  need clang++=clang clang-format=clang-format clang-tidy=clang-tidy jq=jq libboost-test-dev \
    libbenchmark-dev libfmt-dev
}

need_all_linters() {
  need_cxx_linters
  need git=git shellcheck=shellcheck rustc=rustc rustfmt=rustfmt clippy-driver=rust-clippy \
    librust-semver-dev flake8 mypy rubocop=rubocop gofmt=golang-go
  need_node_packages
}

# shellcheck disable=SC2034 # The scripts use it.
bun=@oven/bun-linux-x64@1.5.0

# need_peers FOLDER PACKAGE@VERSION...: installs other implementations from npm.
need_peers() {
  local package
  mkdir -p "$1"
  for package in "${@:2}"; do
    [[ -d $1/node_modules/${package%@*} ]] ||
      quietly npm install --prefix "$1" --no-audit --no-fund --save-exact "$package"
  done
}

# Runs a command, and shows its output only if it fails. It leaves standard input alone.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || {
    say "$output"
    return 1
  }
}

# build_in FOLDER TARGET [CMAKE_OPTION]...
build_in() {
  local folder=$1 target=$2
  shift 2
  [[ -f $folder/CMakeCache.txt ]] || say "Building in $folder; the first time takes a few minutes"
  quietly cmake -S "$root" -B "$folder" "$@"
  quietly cmake --build "$folder" --parallel "$jobs" --target "$target"
}

# Builds Debian's copy of Rust's semver crate, as FOLDER/libsemver.rlib.
build_rust_crate() {
  local crates=(/usr/share/cargo/registry/semver-1.*)
  quietly rustc -C opt-level=3 -C codegen-units=1 --edition 2018 --crate-type rlib \
    --crate-name semver --cfg 'feature="std"' --cap-lints allow --out-dir "$1" \
    "${crates[-1]}/src/lib.rs"
}
