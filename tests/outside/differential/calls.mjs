// What each function of `batch` takes.

const levels = 'major premajor minor preminor patch prepatch prerelease release pre other'.split(
  ' ',
)

/** How to make an argument of each kind. */
export const kinds = {
  version: (make) => make.version(),
  versions: (make) => make.versions(),
  range: (make) => make.range(),
  prose: (make) => make.prose(),
  identifier: (make) => make.identifier(),
  level: (make) => make.pick(levels),
  name: (make) => (make.chance(40) ? make.pick([null, '', false]) : make.dotted()),
  base: (make) => make.pick([null, 0, 1, '0', '1', false]),
  operator: (make) => make.pick(['', '=', '==', '===', '!=', '!==', '<', '<=', '>', '>=', '=>']),
  side: (make) => make.pick(['<', '>', '<', '>', '<', '>', '=']),
}

const each = (names, ...takes) => names.split(' ').map((name) => [name, takes])

/** The kinds of the arguments of each function that node-semver has too. */
export const compared = Object.fromEntries([
  ...each('parse valid clean major minor patch prerelease', 'version'),
  ...each('coerce', 'prose'),
  ...each('inc', 'version', 'level', 'name', 'base'),
  ...each('truncate', 'version', 'level'),
  ...each('diff compare rcompare compareBuild compareLoose', 'version', 'version'),
  ...each('gt gte lt lte eq neq', 'version', 'version'),
  ...each('compareIdentifiers rcompareIdentifiers', 'identifier', 'identifier'),
  ...each('cmp', 'version', 'operator', 'version'),
  ...each('sort rsort', 'versions'),
  ...each('validRange toComparators minVersion', 'range'),
  ...each('satisfies gtr ltr', 'version', 'range'),
  ...each('outside', 'version', 'range', 'side'),
  ...each('maxSatisfying minSatisfying simplifyRange', 'versions', 'range'),
  ...each('intersects subset', 'range', 'range'),
])

/** The functions that node-semver lacks. */
export const oursAlone = [
  ...['bnf', 'explain', 'update', 'normalize', 'isEmpty', 'lowerBound', 'upperBound'],
  ...['equivalent', 'intersectsWitness', 'subsetWitness', 'equivalentWitness'],
  ...['intersection', 'union', 'difference'],
  ...['affected', 'readAdvisory', 'fromVers', 'fromGithub', 'fromIntervals', 'fromOsv'],
  ...['toVers', 'toGithub', 'toOsv'],
]
