// The benchmark's inputs: read from a folder or made from a seed, and written out for the runners.

import { mkdirSync } from 'node:fs'
import { readLines, writeLines } from './lines.mjs'

/**
 * @typedef {object} Corpus
 * @property {string[]} versions
 * @property {string[]} ranges
 * @property {string[]} distinct
 * @property {string[][]} locked pairs of a range and a version
 * @property {{versions: string[], ranges: string[]}[]} packages
 */

/**
 * @template T
 * @param {number} length
 * @param {(index: number) => T} make
 */
export const times = (length, make) => Array.from({ length }, (_, index) => make(index))

/** Versions and ranges that are mixed roughly as in real manifests, the same on every run. */
export function generator() {
  let state = 1
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647
  /** @param {number} mean */
  const number = (mean) => Math.floor(-mean * Math.log(random()))
  const patch = () => (random() < 0.02 ? 30_000_000 + number(900) : number(3))
  const version = () =>
    `${number(5)}.${number(5)}.${patch()}${random() < 0.04 ? `-beta.${number(9)}` : ''}`
  function range() {
    const kind = random()
    if (kind < 0.7) return `^${version()}`
    if (kind < 0.85) return version()
    if (kind < 0.92) return `~${version()}`
    if (kind < 0.95) return `>=${number(9)}`
    if (kind < 0.97) return `${number(5)}.x`
    return kind < 0.98 ? `>= ${version()} < ${number(20)}` : `^${version()} || ^${version()}`
  }
  /** @param {string[]} texts */
  const pick = (texts) => texts[Math.floor(random() * texts.length)]
  return { version, range, pick }
}

/** @returns {Corpus} */
export function seededCorpus() {
  const { version, range } = generator()
  const distinct = [...new Set(times(10_000, range))]
  return {
    versions: times(20_000, version),
    ranges: times(100_000, range),
    distinct,
    locked: times(16_000, () => [range(), version()]),
    packages: times(400, () => ({ versions: times(25, version), ranges: times(25, range) })),
  }
}

/**
 * @param {string} folder
 * @returns {Corpus}
 */
export function readCorpus(folder) {
  return {
    versions: readLines(`${folder}/versions.txt`),
    ranges: readLines(`${folder}/ranges.txt`),
    distinct: readLines(`${folder}/ranges-distinct.txt`),
    locked: readLines(`${folder}/locked.tsv`).map((line) => line.split('\t')),
    packages: readLines(`${folder}/packages.jsonl`).map((line) => JSON.parse(line)),
  }
}

/**
 * @param {Corpus} corpus
 * @param {(text: string) => boolean} isVersion
 * @param {(text: string) => boolean} isRange
 * @returns {Corpus}
 */
export function narrowed(corpus, isVersion, isRange) {
  return {
    versions: corpus.versions.filter(isVersion),
    ranges: corpus.ranges.filter(isRange),
    distinct: corpus.distinct,
    locked: corpus.locked.filter(([range, version]) => isRange(range) && isVersion(version)),
    packages: corpus.packages
      .map((one) => ({
        versions: one.versions.filter(isVersion),
        ranges: one.ranges.filter(isRange),
      }))
      .filter((one) => one.versions.length > 0 && one.ranges.length > 0),
  }
}

/**
 * A range whose shape no other index has.
 * @param {number} index
 */
function newShape(index) {
  const operators = ['', '^', '~', '>', '<', '=', '>=', '<=']
  return [...index.toString(8).padStart(5, '0')].map((d) => `${operators[Number(d)]}1.2`).join(' ')
}

/**
 * @param {Corpus} corpus
 * @param {string} folder
 */
export function writeCorpus(corpus, folder) {
  /** @param {string[]} fields */
  const row = (fields) => fields.join('\t')
  mkdirSync(folder, { recursive: true })
  writeLines(`${folder}/versions.txt`, corpus.versions)
  writeLines(`${folder}/ranges.txt`, corpus.ranges)
  writeLines(`${folder}/ranges-distinct.txt`, corpus.distinct)
  writeLines(`${folder}/new-shapes.txt`, times(10_000, newShape))
  writeLines(`${folder}/locked.tsv`, corpus.locked.map(row))
  writeLines(
    `${folder}/packages.tsv`,
    corpus.packages.flatMap((one) => [row(one.versions), row(one.ranges)]),
  )
}
