// The table by kind of input, in which a common kind cannot hide a slow one.

import { createHash } from 'node:crypto'
import semver from 'semver'
import { generator, times, writeCorpus } from './corpus.mjs'
import {
  answers,
  duration,
  home,
  printHeader,
  printRow,
  race,
  shownRatio,
  time,
} from './runners.mjs'

/** @typedef {import('./corpus.mjs').Corpus} Corpus */

const draws = 20_000
const rounds = 15
const kinds = ['short', 'long', 'prerelease', 'bounded', 'alternatives', 'dates', 'snapshots']

/** Each has a work of ours, a title and a goal. */
const columns = Object.entries({
  version: { title: 'Version', goal: 1.5 },
  range: { title: 'Range', goal: 1.5 },
  satisfies: { title: '`satisfies`', goal: 1.5 },
  contains: { title: '`contains`', goal: 1.5 },
})
/** For `contains` of snapshots, where both sides must compare two hashes as text. */
const hashGoal = 1.2
/** Rust has none of these, so its time to parse one range is the yardstick. */
const setColumns = Object.entries({
  subset: { title: '`subset`', goal: 1 },
  union: { title: '`union_of`', goal: 0.25 },
  intersection: { title: '`intersection`', goal: 0.25 },
  difference: { title: '`difference`', goal: 0.25 },
})

/**
 * The comparators of each alternative, or null for a range with a hyphen, an x or nothing.
 * @param {string} range
 */
function comparatorsIn(range) {
  const alternatives = range.split('||').map((part) => part.trim().split(/(?<=\w) +/))
  const isPlain = (/** @type {string} */ one) => /^([<>]=?|[=~^])? *\d[\d.]*(-[\w.-]+)?$/.test(one)
  return alternatives.flat().every(isPlain) ? alternatives : null
}

/** @param {string} text a version, or one comparator */
const kindOfOne = (text) => (text.includes('-') ? 'prerelease' : text.length > 8 ? 'long' : 'short')

/** @param {string} range */
function kindOf(range) {
  const alternatives = semver.validRange(range) === null ? null : comparatorsIn(range)
  if (alternatives === null) return null
  if (alternatives.length > 1) return 'alternatives'
  return alternatives[0].length > 1 ? 'bounded' : kindOfOne(range)
}

/**
 * Cargo joins comparators with commas, and needs `=` for an exact version.
 * @param {string} range
 */
const inCargo = (range) =>
  (comparatorsIn(range) ?? [])
    .map((set) => set.map((one) => (/^\d/.test(one) ? `=${one}` : one)).join(', '))
    .join('||')

/**
 * No two texts are the same. Each version has the numbers of its range, so the hashes are compared.
 * @param {number} index
 */
function snapshotPair(index) {
  const hash = (/** @type {string} */ salt) =>
    createHash('sha1')
      .update(salt + index)
      .digest('hex')
  const canary = (/** @type {string} */ salt) => `19.1.0-canary-${hash(salt).slice(0, 8)}-20251001`
  return index % 2 === 0
    ? [`0.0.0-${hash('range')}`, `0.0.0-${hash('version')}`]
    : [`^${canary('range')}`, canary('version')]
}

/** Few corpora have them, so they are made up: a date as the major or the minor, or a time as the patch. */
function datePairs() {
  const { pick } = generator()
  const date = () =>
    `20${pick(['22', '23', '24', '25'])}${pick(['01', '04', '07', '10'])}${pick(['03', '12', '27'])}`
  /** @type {Record<string, () => string>} */
  const versions = {
    major: () => `${date()}.0.${pick(['0', '1'])}`,
    minor: () => `1.${date()}.0`,
    patch: () => `0.1.${date()}${pick(['0915', '1430'])}`,
  }
  return times(draws, () => {
    const version = versions[pick(Object.keys(versions))]
    return [pick(['^', '^', '~', '>=', '']) + version(), version()]
  })
}

/**
 * @param {Corpus} corpus
 * @param {string} kind
 */
function pairsOf(corpus, kind) {
  if (kind === 'dates') return datePairs()
  if (kind === 'snapshots') return times(10 * draws, snapshotPair)
  const { pick } = generator()
  const ranges = corpus.distinct.filter((range) => kindOf(range) === kind)
  const ofKind = corpus.versions.filter((version) => kindOfOne(version) === kind)
  const versions = ofKind.length > 0 ? ofKind : corpus.versions
  return ranges.length === 0 ? [] : times(draws, () => [pick(ranges), pick(versions)])
}

/**
 * Writes pairs of a range and a version in both spellings.
 * @param {string[][]} pairs
 * @param {string} kind
 */
function writeKind(pairs, kind) {
  for (const [side, spell] of Object.entries({ npm: String, cargo: inCargo })) {
    const locked = pairs.map(([range, version]) => [spell(range), version])
    const drawn = { versions: locked.map((one) => one[1]), ranges: locked.map((one) => one[0]) }
    writeCorpus({ ...drawn, distinct: [], locked, packages: [drawn] }, folderOf(kind, side))
  }
}

/** @type {(kind: string, side: string) => string} */
const folderOf = (kind, side) => `${home}/inputs/${kind}-${side}`

/** @param {string} kind */
function measure(kind) {
  const [npm, cargo] = [folderOf(kind, 'npm'), folderOf(kind, 'cargo')]
  const inRust = (/** @type {string} */ work) =>
    kind === 'alternatives' && work !== 'version' ? `${work}-any` : work
  // Only parsing could gain from having seen a text before.
  const isOnce = (/** @type {string} */ work) =>
    kind === 'snapshots' && ['version', 'range', 'satisfies'].includes(work)
  /** @type {(work: string, yardstick: string, goal: number) => string} */
  const cell = (work, yardstick, goal) => {
    const round = race(
      () => time('semrange', work, npm, isOnce(work) ? 'once' : 'time'),
      () => time('Rust', inRust(yardstick), cargo),
      rounds,
    )
    const ratio = shownRatio(round, kind === 'snapshots' && work === 'contains' ? hashGoal : goal)
    return `${ratio} (${duration(round[0])})`
  }
  const theirs = answers('Rust', inRust('satisfies'), cargo)
  const same = answers('semrange', 'satisfies', npm).filter((one, i) => one === theirs[i]).length
  printRow(
    kind,
    ...columns.map(([work, { goal }]) => cell(work, work, goal)),
    ...setColumns.map(([work, { goal }]) => cell(work, 'range', goal)),
    `${same} of ${theirs.length}`,
  )
}

/** @param {Corpus} corpus */
export function printKinds(corpus) {
  const all = [...columns, ...setColumns].map(([, column]) => column)
  printHeader('Times as fast as Rust', ...all.map(({ title }) => title), 'Same matches')
  for (const kind of kinds) {
    const pairs = pairsOf(corpus, kind)
    if (pairs.length === 0) continue
    writeKind(pairs, kind)
    measure(kind)
  }
  printRow('Goal', ...all.map(({ goal }) => goal), '')
}
