// Exact answers about sets, where node-semver has rules of thumb. They rest on nothing but
// node-semver's own matching and ordering, tried on every version at which an answer could change.

const largest = Number.MAX_SAFE_INTEGER

function nextRelease({ major, minor, patch }) {
  if (patch < largest) return `${major}.${minor}.${patch + 1}`
  return minor < largest ? `${major}.${minor + 1}.0` : `${major + 1}.0.0`
}

/** The least release and the least prerelease at and after each bound, in order. */
function boundaries(semver, ranges, versions = []) {
  const bounds = ranges.flatMap((range) => range.set.flat()).map((one) => one.semver)
  const texts = [...bounds.filter((bound) => bound.version), ...versions].flatMap((bound) => {
    const releases = [`${bound.major}.${bound.minor}.${bound.patch}`, nextRelease(bound)]
    const earliest = releases.map((release) => `${release}-0`)
    return [bound.version, `${bound.version}.0`, ...releases, ...earliest]
  })
  const valid = ['0.0.0-0', '0.0.0', ...texts].filter((text) => semver.valid(text))
  return valid.sort(semver.compare)
}

function isOutside(semver, [version, text, side], options) {
  const [asked, range] = [new semver.SemVer(version, options), new semver.Range(text, options)]
  const inside = boundaries(semver, [range], [asked]).filter((one) => range.test(one))
  const order = { '>': 1, '<': -1 }[side]
  if (order === undefined) throw TypeError('there is no such side')
  return inside.length > 0 && inside.every((one) => asked.compare(one) === order)
}

function memberships(semver, texts, options) {
  const ranges = texts.map((text) => new semver.Range(text, options))
  return boundaries(semver, ranges).map((one) => [...ranges.map((range) => range.test(one)), one])
}

export const exact = {
  intersects: (...call) => memberships(...call).some(([inA, inB]) => inA && inB),
  subset: (...call) => memberships(...call).every(([inA, inB]) => !inA || inB),
  minVersion: (...call) => memberships(...call).find(([isIn]) => isIn)?.[1] ?? null,
  outside: isOutside,
  gtr: (semver, args, options) => isOutside(semver, [...args, '>'], options),
  ltr: (semver, args, options) => isOutside(semver, [...args, '<'], options),
}
