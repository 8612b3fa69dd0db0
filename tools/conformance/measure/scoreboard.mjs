// Usage: node scoreboard.mjs SEMRANGE, in the folder where tools/scoreboard has put the peers.

import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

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
const rubyVersion = execFileSync('ruby', [
  '-rsemantic_range/version',
  '-eprint SemanticRange::VERSION',
])
const six = `node-semver ${versionIn('six/node_modules/semver')}`
const implementations = {
  [`node-semver ${versionIn(fileURLToPath(new URL('../../node_modules/semver', import.meta.url)))}`]: `node ${adapter('node-semver.mjs')}`,
  [six]: `cd six && node ${adapter('node-semver.mjs')}`,
  [`Bun ${versionIn(bun)}`]: `DO_NOT_TRACK=1 ${bun}/bin/bun ${adapter('bun.mjs')}`,
  [`@vltpkg/semver ${versionIn('node_modules/@vltpkg/semver')}`]: `node ${adapter('vlt.mjs')}`,
  [`semantic_version ${pythonVersion}`]: `${python} ${adapter('python-semantic-version.py')}`,
  [`semantic_range ${rubyVersion}`]: `ruby ${adapter('ruby-semantic-range.rb')}`,
}

/** @typedef {{agreeing: number, differing: number, skipped: number}} Counts */

/** @param {string[]} flags */
const reportsWith = (...flags) =>
  Object.entries(implementations).map(([name, command]) => {
    const run = spawnSync(
      process.argv[2],
      ['conform', ...flags, '--format', 'json', '--against', command],
      {
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    )
    if (run.status !== 0 && run.status !== 1) throw new Error(`the kit could not test ${name}`)
    return JSON.parse(run.stdout)
  })

const mainTopics = readdirSync(new URL('../../../generated/suite', import.meta.url)).map((file) =>
  file.replace('.json', ''),
)

/**
 * How many cases differ, of those that were asked.
 * @param {{topics: Record<string, Counts>}} report
 * @param {boolean} isOfMain whether to count the main cases or the optional cases
 */
function cell({ topics }, isOfMain) {
  let [wrong, asked] = [0, 0]
  for (const [topic, { agreeing, differing }] of Object.entries(topics)) {
    if (mainTopics.includes(topic) !== isOfMain) continue
    wrong += differing
    asked += agreeing + differing
  }
  return asked === 0 ? 'none asked' : `${wrong} of ${asked}`
}

const [bnf, all] = [reportsWith('--level', 'bnf'), reportsWith('--optional')]
const names = Object.keys(implementations)
const ofSix = bnf[names.indexOf(six)]
if (ofSix.agreeing !== bnf[0].agreeing + bnf[0].differing) {
  throw new Error(`${six} does not pass the level bnf: ${JSON.stringify(ofSix.differences)}`)
}
console.log('| Implementation | Main cases of level `bnf` | All main cases | Optional cases |')
console.log('|---|---|---|---|')
names.forEach((name, i) => {
  console.log(
    `| ${name} | ${cell(bnf[i], true)} | ${cell(all[i], true)} | ${cell(all[i], false)} |`,
  )
})
