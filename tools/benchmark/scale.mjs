// How time and memory grow: on long lists, and on the worst ranges that we know.

import { closeSync, openSync, rmSync, writeSync } from 'node:fs'
import { generator, times } from './corpus.mjs'
import { writeLines } from './lines.mjs'
import * as runners from './runners.mjs'

const { duration, measureProcess, printHeader, printRow } = runners
const input = `${runners.home}/scale-input.txt`
const memoryCapKib = 256 * 1024

/** @param {string[]} command */
function best(command) {
  const runs = times(3, () => measureProcess(command, input))
  return runs.sort((a, b) => a.nanoseconds - b.nanoseconds)[0]
}

/** @param {{nanoseconds: number, mib: number}} run */
const shown = (run) => `${duration(run.nanoseconds)}, ${run.mib.toFixed(0)} MiB`

/** @param {number} millions */
function sortVersions(millions) {
  const { version } = generator()
  const file = openSync(input, 'w')
  times(millions * 10, () => writeSync(file, `${times(100_000, version).join('\n')}\n`))
  closeSync(file)
  printRow(`${millions} million`, shown(best([runners.semverProgram, '-'])))
}

/**
 * @param {(index: number) => string} piece
 * @returns {(bytes: number) => string}
 */
const repeating =
  (piece, before = '', after = '') =>
  (bytes) => {
    let text = before
    for (let i = 1; text.length < bytes - 24; i++) text += piece(i)
    return text + after
  }

/** @type {Record<string, (bytes: number) => string>} */
const shapes = {
  'Alternatives: `1.0.0\\|\\|2.0.0\\|\\|…`': repeating((i) => `${i}.0.0||`, '', '0.1'),
  'Prerelease alternatives: `^1.0.1-a\\|\\|…`': repeating((i) => `^1.0.${i}-a||`, '', '0.1'),
  'Empty alternatives: `\\|\\|\\|\\|…`': repeating(() => '||'),
  'Comparators: `>1 >2 …`': repeating((i) => `>${i} `),
  'The shortest comparators: `1 1 …`': repeating(() => '1 '),
  'A long run of spaces: `1\\|\\|   …   1`': repeating(() => ' ', '1||', '1'),
  'One long prerelease': repeating(() => '1.', '1.2.3-', 'a'),
  'Hyphens: `1 - 1 - …`': repeating(() => '1 - '),
  'Operators alone: `> > …`': repeating(() => '> '),
  'Commas to repair: `>=1, <2, …`': repeating((i) => `>=${2 * i}, <${2 * i + 1}, `, '', '0.1'),
  'Invalid operators: `!=1 !=1 …`': repeating(() => '!=1 '),
}

/**
 * One run of batch that reads the text in every way.
 * @param {string} text
 */
function askEverything(text) {
  const requests = [
    { fn: 'toComparators', args: [text] },
    { fn: 'bnf', args: [text] },
    { fn: 'coerce', args: [text], options: { rtl: true, includePrerelease: true } },
    { fn: 'explain', args: [text, ['1.0.0']], options: { loose: true } },
    { fn: 'union', args: [text, text], options: { loose: true } },
  ]
  writeLines(
    input,
    requests.map((request) => JSON.stringify(request)),
  )
  return best(['sh', '-c', `ulimit -v ${memoryCapKib}; exec "$0" batch`, runners.semrangeProgram])
}

/** @param {number} count */
function combineAlternatives(count) {
  const args = [0, 1].map((side) => times(count, (i) => `~${i}.${side * (i % 2)}.1-a`).join('||'))
  const functions = ['intersects', 'subset', 'equivalent', 'intersection', 'union', 'difference']
  writeLines(
    input,
    functions.map((fn) => JSON.stringify({ fn, args })),
  )
  printRow(count, shown(best([runners.semrangeProgram, 'batch'])))
}

/**
 * Each range takes another version out, so the result grows with their number.
 * @param {number} count
 */
function combineRanges(count) {
  const cells = Object.entries({
    intersection: (/** @type {number} */ i) => `<1.${i}.5 || >1.${i}.5`,
    union: (/** @type {number} */ i) => `~1.${i}.5`,
  }).map(([operation, range]) => {
    writeLines(
      input,
      times(count, (i) => range((i * 7919) % count)),
    )
    return shown(best([runners.semrangeProgram, operation, '-']))
  })
  printRow(count, ...cells)
}

/**
 * @param {string} title
 * @param {(index: number) => string} item
 */
function readAdvisories(title, item, before = '', after = '') {
  const cells = [1.6, 16].map((mib) => {
    writeLines(input, [repeating(item, before, after)(mib * 2 ** 20 - 400)])
    return shown(best([runners.semrangeProgram, 'convert', '--to', 'vers', '-']))
  })
  printRow(title, ...cells)
}

printHeader('Versions through `semver -`', 'Time, peak memory')
sortVersions(1)
sortVersions(10)

printHeader('Alternatives in each range', 'Six set operations')
combineAlternatives(400)
combineAlternatives(4000)

printHeader('Ranges on `-`', '`intersection`', '`union`')
combineRanges(1000)
combineRanges(10_000)

printHeader('A file of advisories', '1.6 MiB', '16 MiB, the limit')
const events = (/** @type {number} */ i) => `[{"introduced":"${i}.0.0"},{"fixed":"${i}.1.0"}]`
readAdvisories(
  'OSV records',
  (i) => `{"id":"A-${i}","affected":[{"ranges":[{"type":"SEMVER","events":${events(i)}}]}]}\n`,
)
readAdvisories('One record of empty objects', () => '{},', '{"versions":["1.0.0"],"a":[', '{}]}')
readAdvisories('Lines of ranges', (i) => `>=${i}.0.0 <${i}.1.0\n`)

printHeader('Shape', '6 KiB', '60 KiB')
for (const [title, make] of Object.entries(shapes)) {
  printRow(title, ...[6, 60].map((kib) => shown(askEverything(make(kib * 1024)))))
}
rmSync(input)
