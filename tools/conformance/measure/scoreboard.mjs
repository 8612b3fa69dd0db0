// Usage: node scoreboard.mjs SEMRANGE, in the folder where tools/scoreboard has put the peers.

import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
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
const implementations = {
  [`node-semver ${versionIn(fileURLToPath(new URL('../../node_modules/semver', import.meta.url)))}`]: `node ${adapter('node-semver.mjs')}`,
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

/** @param {Counts} counts */
function cell({ agreeing, differing, skipped }) {
  if (agreeing + differing === 0) return 'skipped'
  return skipped === 0 ? String(differing) : `${differing} of ${agreeing + differing}`
}

/** @param {(string | number)[]} cells */
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`)

/** @type {(title: string, counts: Counts[]) => void} */
const printCounts = (title, counts) =>
  printRow(title, counts[0].agreeing + counts[0].differing, ...counts.map(cell))

const [main, all] = [reportsWith(), reportsWith('--optional')]
printRow('Topic', 'Cases', ...Object.keys(implementations))
console.log(`|${'---|'.repeat(main.length + 2)}`)
for (const topic of Object.keys(main[0].topics)) {
  printCounts(
    `\`${topic}\``,
    main.map((one) => one.topics[topic]),
  )
}
printCounts('**The main suite**', main)
for (const topic of Object.keys(all[0].topics).filter((one) => !(one in main[0].topics))) {
  printCounts(
    `\`${topic}\``,
    all.map((one) => one.topics[topic]),
  )
}
