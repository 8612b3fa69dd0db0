# Cross-building with Debian's compilers and packages. Source it after prelude.sh.
# shellcheck shell=bash

# unpack_runtime ARCH FOLDER: unpacks that processor's ANTLR runtime into FOLDER/root. apt keeps
# its lists in FOLDER too, so the host's packages and architectures stay as they are.
unpack_runtime() {
  local state=$2/apt package
  local apt=(-o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "Dir::Cache=$state"
    -o "Dir::State::lists=$state/lists" -o "Dir::State::status=$state/status"
    -o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
  mkdir -p "$state"/{lists,archives}/partial
  touch "$state/status"
  # A source that lacks this architecture does no harm, unless the download then fails.
  apt-get "${apt[@]}" update -qq >/dev/null 2>&1 </dev/null || true
  (cd "$state" && quietly apt-get "${apt[@]}" download libantlr4-runtime-dev '?name("^libantlr4-runtime[0-9.]+$")') || true
  for package in "$state"/*.deb; do
    [[ -f $package ]] || {
      say "This system's sources have no libantlr4-runtime-dev for $1."
      exit 1
    }
    dpkg-deb --extract "$package" "$2/root"
  done
  rm -rf "$state"
}

# prepare_cross_build ARCH FOLDER: writes FOLDER/toolchain.cmake.
prepare_cross_build() {
  local triplet processor
  need dpkg-architecture=dpkg-dev
  triplet=$(dpkg-architecture --host-arch "$1" --query DEB_HOST_GNU_TYPE 2>/dev/null) || {
    say "Debian has no architecture '$1'. Try arm64, armhf, i386, ppc64el or s390x."
    exit 2
  }
  processor=${triplet%%-*}
  processor=${processor/i686/i386}
  processor=${processor/powerpc/ppc}
  need "$triplet-g++=g++-${triplet/_/-}" "qemu-$processor=qemu-user"
  [[ -d $2/root ]] || unpack_runtime "$1" "$2"

  local runtime=("$2"/root/usr/lib/*/libantlr4-runtime.so)
  cat >"$2/toolchain.cmake" <<END
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR $processor)
set(CMAKE_C_COMPILER $triplet-gcc)
set(CMAKE_CXX_COMPILER $triplet-g++)
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-$processor -L /usr/$triplet)
set(SEMRANGE_ANTLR_INCLUDE_DIR "$2/root/usr/include/antlr4-runtime" CACHE PATH "")
set(SEMRANGE_ANTLR_LIBRARY "${runtime[0]}" CACHE FILEPATH "")
# The host's Boost.Test, CLI11 and nlohmann-json serve as headers.
set(CMAKE_DISABLE_FIND_PACKAGE_Boost ON)
set(SEMRANGE_BOOST_HEADERS /usr/include)
END
}
