// Usage: node scoreboard.mjs SEMRANGE, in the folder where tools/scoreboard has put the peers.

import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import semver from 'semver'

/**
 * @typedef {object} Difference
 * @property {string} kind
 * @property {string} range
 * @property {string} [version]
 * @property {boolean} [includePrerelease]
 * @property {boolean} expected
 * @property {number} cases
 */

const python = '/usr/bin/python3' // Debian's, which has Debian's packages.

/** @param {string} name */
const adapter = (name) => `'${fileURLToPath(new URL(`../../adapters/${name}`, import.meta.url))}'`

/** @param {string} folder */
const versionIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).version

const bun = 'node_modules/@oven/bun-linux-x64'
const pythonVersion = execFileSync(python, [
  '-c',
  'import semantic_version as s; print(s.__version__, end="")',
])
const implementations = {
  [`node-semver ${versionIn(fileURLToPath(new URL('../../node_modules/semver', import.meta.url)))}`]: `node ${adapter('node-semver.mjs')}`,
  [`Bun ${versionIn(bun)}`]: `DO_NOT_TRACK=1 ${bun}/bin/bun ${adapter('bun.mjs')}`,
  [`@vltpkg/semver ${versionIn('node_modules/@vltpkg/semver')}`]: `node ${adapter('vlt.mjs')}`,
  [`semantic_version ${pythonVersion}`]: `${python} ${adapter('python-semantic-version.py')}`,
}

/**
 * Whether node-semver gives the answer that the kit expects.
 * @param {Difference} one
 */
function isConfirmed({ kind, range, version = '', includePrerelease, expected }) {
  if (kind === 'wrongMatch')
    return semver.satisfies(version, range, { includePrerelease }) === expected
  return (semver.validRange(range) !== null) === (kind === 'refusal')
}

/** @param {string} text */
const code = (text) => `\`${JSON.stringify(text).slice(1, -1).replaceAll('|', '\\|')}\``

/**
 * The cases of one kind, and the first example.
 * @param {Difference[]} differences
 * @param {string} kind
 */
function cell(differences, kind) {
  const all = differences.filter((one) => one.kind === kind)
  // node-semver's own accidents are no fault in those who copy them, so they are not counted.
  const confirmed = all.filter(isConfirmed)
  if (kind !== 'leniency' && confirmed.length < all.length) {
    throw new Error(
      `node-semver does not confirm ${JSON.stringify(all.find((one) => !isConfirmed(one)))}`,
    )
  }
  if (confirmed.length === 0) return '0'
  const { range, version, expected, includePrerelease } = confirmed[0]
  const example =
    kind === 'wrongMatch'
      ? `${code(range)} ${expected ? 'misses' : 'admits'} ${version}${includePrerelease ? ' with the option' : ''}`
      : code(`"${range}"`).replaceAll('\\"', '"')
  return `${confirmed.reduce((sum, one) => sum + one.cases, 0)}: ${example}`
}

console.log(
  '| Implementation | Default matches that differ | Wrong matches | Refusals | Leniency | Skipped |',
)
console.log('|---|---|---|---|---|---|')
for (const [name, command] of Object.entries(implementations)) {
  const run = spawnSync(process.argv[2], ['conform', '--format', 'json', '--against', command], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  if (run.status !== 0 && run.status !== 1) throw new Error(`the kit could not test ${name}`)
  const report = JSON.parse(run.stdout)
  const cells = ['wrongMatch', 'refusal', 'leniency'].map((kind) =>
    kind !== 'wrongMatch' && report.lacks.includes('validRange')
      ? 'untested'
      : cell(report.differences, kind),
  )
  const matches = `${report.defaultMatchesDiffering} of ${report.defaultMatches}`
  console.log(`| ${[name, matches, ...cells, report.skipped].join(' | ')} |`)
}
