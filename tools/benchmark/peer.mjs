// The side of node-semver, or of Bun when Bun runs it:  peer.mjs time|answers WORK FOLDER

import semver from 'semver'
import { readLines } from './lines.mjs'

/** @typedef {(use: (answer: unknown) => void) => void} Pass */

const [mode, work, folder] = process.argv.slice(2)

/** @type {(version: string, range: string) => boolean} */
const satisfies = Reflect.get(globalThis, 'Bun')?.semver.satisfies ?? semver.satisfies

/** @param {string} file */
const table = (file) => readLines(`${folder}/${file}`).map((line) => line.split('\t'))

function packages() {
  const rows = table('packages.tsv')
  return rows.flatMap((versions, i) => (i % 2 === 0 ? [{ versions, ranges: rows[i + 1] }] : []))
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown} ask
 * @returns {Pass}
 */
const each = (items, ask) => (use) => {
  for (const item of items) use(ask(item))
}

/** @param {string} text */
function parseRange(text) {
  try {
    return new semver.Range(text)
  } catch {
    return null
  }
}

function pairs() {
  return packages().flatMap(({ ranges }) => {
    const parsed = ranges.map((range) => new semver.Range(range))
    return parsed.slice(1).map((range, i) => [parsed[i], range])
  })
}

/** @type {Record<string, () => Pass>} */
const works = {
  range: () => each(readLines(`${folder}/ranges.txt`), parseRange),
  cold: () => each(readLines(`${folder}/ranges-distinct.txt`), parseRange),
  satisfies: () => each(table('locked.tsv'), (row) => satisfies(row[1], row[0])),
  max: () =>
    each(
      packages().flatMap(({ versions, ranges }) => ranges.map((range) => ({ versions, range }))),
      ({ versions, range }) => semver.maxSatisfying(versions, range),
    ),
  intersects: () => each(pairs(), (pair) => pair[0].intersects(pair[1])),
  subset: () => each(pairs(), (pair) => semver.subset(pair[0], pair[1])),
}

/**
 * @param {Pass} pass
 * @param {number} milliseconds the least time to repeat it for
 */
function nanosecondsEach(pass, milliseconds) {
  /** @type {unknown[]} */
  const kept = []
  let items = 0
  const start = performance.now()
  do {
    pass((answer) => (kept[items++ & 1] = answer))
  } while (performance.now() - start < milliseconds)
  return ((performance.now() - start) * 1e6) / items
}

/** @param {unknown} answer */
function printed(answer) {
  if (answer instanceof semver.Range) return answer.range || '*'
  return typeof answer === 'string' ? semver.valid(answer) : String(answer)
}

const pass = works[work]()
if (mode === 'answers') {
  let text = ''
  pass((answer) => (text += `${printed(answer)}\n`))
  process.stdout.write(text)
} else if (work === 'cold') {
  console.log(String(nanosecondsEach(pass, 0)))
} else {
  nanosecondsEach(pass, 200)
  console.log(String(nanosecondsEach(pass, 200)))
}
