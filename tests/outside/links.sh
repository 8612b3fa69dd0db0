#!/usr/bin/env bash
# The links and anchors of the manual work, in the repository and in an installed copy.
source "$(dirname "$0")/common.sh"

# check ROOT PLACE...: checks the pages in those places.
check() {
  local pages
  mapfile -t pages < <(find "${@:2}" -name '*.md')
  python3 "$checks/manual/links.py" "$1" "${pages[@]}" | tee report
  expect '^0 dead of [0-9]{2,} ' cat report
}

check "$root" "$root"/{README.md,docs,generated}
install_and_move "$build"
check prefix prefix
if find prefix/share/doc -type f | grep -vE '/(LICENSE|README\.md|docs/[^/]+\.md|[^/]+\.(png|svg))$'; then
  fail "those files were installed with the manual"
fi

for page in "$root"/docs/*.md; do
  grep -qF "(docs/${page##*/}" "$root/README.md" || fail "the README does not link to $page"
done

echo '[a](missing.md) [b](docs/api.md#missing) [c](#missing)' >>prefix/share/doc/semrange/README.md
if (check prefix prefix) >/dev/null 2>&1; then
  fail "dead links passed"
fi
expect '^3 dead' cat report
