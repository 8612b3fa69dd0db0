#!/usr/bin/env bash
# No static local of the library is built under a guard. A `fork` could leave that guard taken, and
# the child would then wait for it forever.
source "$(dirname "$0")/common.sh"

symbols=$(nm --demangle --print-file-name "$build"/src/libsemrange.*)
grep -q 'semrange::Range::parse' <<<"$symbols" || fail "nm did not read the library"
if grep __cxa_guard_acquire <<<"$symbols"; then
  fail "make the static locals of these files constexpr or constinit"
fi
