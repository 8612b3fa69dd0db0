#!/usr/bin/env bash
# CPack's tarball and .deb. The .deb is installed into a scratch root, beside npm's own semver.
source "$(dirname "$0")/common.sh"

cpack --config "$build/CPackConfig.cmake" -B "$scratch"
mkdir unpacked
tar -C unpacked --strip-components 1 -xf semrange-*.tar.gz
expect 'same language' unpacked/bin/semrange conform

for dependency in 'libantlr4-runtime[0-9]' libantlr4-runtime-dev 'libstdc\+\+6' libc6; do
  expect "$dependency" dpkg-deb --field semrange_*.deb Depends
done

mkdir -p other/{DEBIAN,usr/bin} system/var/lib/dpkg
echo node >other/usr/bin/semver
printf '%s\n' 'Package: node-semver' 'Version: 1' 'Architecture: all' 'Maintainer: none' \
  'Description: a stand-in' >other/DEBIAN/control
dpkg-deb --root-owner-group --build other other.deb
PATH=$PATH:/usr/sbin:/sbin
dpkg=(dpkg --root "$scratch/system" --log /dev/null --force-{not-root,script-chrootless,depends})
"${dpkg[@]}" --install other.deb
"${dpkg[@]}" --install semrange_*.deb
expect '^1.2.3$' system/usr/bin/semver 1.2.3
expect '^node$' cat system/usr/bin/semver.node
consume packaged -DCMAKE_PREFIX_PATH="$scratch/system/usr"
"${dpkg[@]}" --remove semrange
expect '^node$' cat system/usr/bin/semver
