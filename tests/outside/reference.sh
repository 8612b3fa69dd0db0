#!/usr/bin/env bash
# The reference: Doxygen reads the headers without a warning, and every public name has a comment.
source "$(dirname "$0")/common.sh"

mkdir -p copy/src copy/tools
cp -R "$root/src/include" copy/src
cp -R "$root"/tools/{reference,packaging} copy/tools
mkdir copy/tools/setup
cp "$root/tools/setup/prelude.sh" copy/tools/setup
uncommented() {
  SEMRANGE_BUILD_DIR=$scratch copy/tools/reference >&2
  python3 "$checks/manual/uncommented.py" reference/xml
}

uncommented | tee report
expect '^0 of [0-9]{3} ' cat report
for name in 'Result&lt; Version &gt; semrange::inc' semrange::Version::major semrange_range_parse; do
  grep -qrF "$name" reference/xml || fail "the reference lacks $name"
done

# The check must see each kind of name.
cat >>copy/src/include/semrange/limits.hpp <<'PLANTED'
#define PLANTED_MACRO 1
namespace semrange {
int planted_function();
/// Has a comment.
enum class Commented { planted_enumerator };
struct PlantedType { int planted_field; };
}
PLANTED
if uncommented >report; then
  fail "names without a comment passed"
fi
expect '^5 of ' cat report
