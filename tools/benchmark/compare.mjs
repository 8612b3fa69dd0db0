// Runs semrange and its peers in turn on the same inputs, and prints the ratios.

import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import semver from 'semver'
import { narrowed, readCorpus, seededCorpus, writeCorpus } from './corpus.mjs'
import { printKinds } from './kinds.mjs'
import { linesOf, readLines, writeLines } from './lines.mjs'
import * as runners from './runners.mjs'

const { answers, duration, home, printHeader, printRow, race, run, shownRatio, time } = runners

const allInputs = `${home}/inputs/all`
const rustInputs = `${home}/inputs/rust`

/**
 * Each has a work, its title, and for each peer how many times as fast we mean to be.
 * @type {[string, string, Record<string, number>][]}
 */
const rows = [
  ['version', 'Parse a version', { Rust: 1.3 }],
  ['range', 'Parse a range', { Rust: 2, 'node-semver': 60 }],
  ['satisfies', '`satisfies` from two strings', { Rust: 1.5, Bun: 4, 'node-semver': 50 }],
  ['contains', '`contains`, both parsed', { Rust: 2.2 }],
  ['sort', 'Parse and sort, per version', { Rust: 2 }],
  ['max', '`max_satisfying`, with parsing', { Rust: 3, 'node-semver': 50 }],
  ['intersects', '`intersects`, both parsed', { 'node-semver': 20 }],
  ['subset', '`subset`, both parsed', { 'node-semver': 20 }],
  ['cold', 'Cold: each range once, in a new process', { 'node-semver': 2 }],
]

/**
 * Whether the peer should give our answers. Cargo reads `1.2.3` as `^1.2.3`, Bun has its own
 * reading of prereleases, and node-semver's set questions are not exact.
 * @param {string} peer
 * @param {string} work
 */
function mustAgree(peer, work) {
  const inexact = ['intersects', 'subset']
  return peer === 'node-semver' ? !inexact.includes(work) : ['version', 'sort'].includes(work)
}

/**
 * @param {string} kind
 * @param {string[]} texts
 */
function acceptedByRust(kind, texts) {
  writeLines(`${home}/inputs/asked.txt`, texts)
  const verdicts = linesOf(run('Rust', ['accepts', kind, `${home}/inputs/asked.txt`]))
  const accepted = new Set(texts.filter((_, i) => verdicts[i] === 'true'))
  return (/** @type {string} */ text) => accepted.has(text)
}

/** @param {import('./corpus.mjs').Corpus} corpus */
function writeRustInputs(corpus) {
  const { versions, ranges, locked, packages } = corpus
  const isVersion = acceptedByRust('version', [
    ...versions,
    ...locked.map((pair) => pair[1]),
    ...packages.flatMap((one) => one.versions),
  ])
  const isRange = acceptedByRust('range', [
    ...ranges,
    ...locked.map((pair) => pair[0]),
    ...packages.flatMap((one) => one.ranges),
  ])
  writeCorpus(narrowed(corpus, isVersion, isRange), rustInputs)
}

/** @param {Record<string, () => unknown>} trials */
function missingPeers(trials) {
  return Object.keys(trials).filter((peer) => {
    try {
      trials[peer]()
      return false
    } catch (error) {
      console.log(`Could not run ${peer}: ${String(error).split('\n')[0]}`)
      return true
    }
  })
}

/**
 * @param {string} title
 * @param {string} peer
 * @param {[number, number]} round
 * @param {number} goal
 * @param {string} checked
 */
function printRace(title, peer, [ours, theirs], goal, checked) {
  const shown = `**${shownRatio([ours, theirs], goal)}**`
  printRow(title, peer, duration(ours), duration(theirs), shown, goal, checked)
}

/**
 * @param {string} peer
 * @param {string} work
 * @param {string} folder
 */
function checkAnswers(peer, work, folder) {
  const ours = answers('semrange', work, folder)
  const theirs = answers(peer, work, folder)
  if (peer === 'Rust' && work === 'range' && ours.length === theirs.length) {
    return `${ours.length} accepted`
  }
  const differing = ours.filter((answer, i) => answer !== theirs[i]).length
  if (ours.length !== theirs.length || (differing > 0 && mustAgree(peer, work))) {
    console.error(`${peer} should give the same answers for '${work}', and does not`)
    process.exitCode = 1
  }
  return `${ours.length - differing} of ${ours.length}`
}

function raceProcesses() {
  const words = ['-r', '^1.2', '1.2.3']
  const ours = [runners.semverProgram, ...words]
  const theirs = [
    process.execPath,
    runners.beside('../node_modules/semver/bin/semver.js'),
    ...words,
  ]
  const [a, b] = [ours, theirs].map(([program, ...rest]) => execFileSync(program, rest))
  if (!a.equals(b)) throw new Error('the two programs print different things')
  const timer = (/** @type {string[]} */ command) => () =>
    runners.measureProcess(command).nanoseconds
  const round = race(timer(ours), timer(theirs), 30)
  printRace("`semver -r '^1.2' 1.2.3`, whole process", 'node-semver', round, 30, '1 of 1')
}

/** The first ranges of the corpus that Rust reads, with the start of the process counted. */
function raceFirstCalls() {
  for (const [title, count] of Object.entries({ 'one range': 1, '1,000 ranges': 1000 })) {
    const file = `${home}/inputs/lockfile.txt`
    writeLines(file, readLines(`${rustInputs}/ranges.txt`).slice(0, count))
    const timer = (/** @type {string[]} */ command) => () =>
      runners.measureProcess([...command, file]).nanoseconds
    const round = race(
      timer([`${home}/bin/semrange_lockfile`]),
      timer([`${home}/peers/rust`, 'lockfile']),
      30,
    )
    printRace(`A whole process that parses ${title}`, 'Rust', round, 0, '')
  }
}

/** @param {string} work */
const own = (work) => () => time('semrange', work, allInputs)

function printJobs() {
  printHeader('Job', 'Time', 'Times a parse of the range', 'Goal: under')
  for (const [title, work] of [
    ['`update`, bump', 'bump'],
    ['`update`, replace', 'replace'],
    ['`update`, widen', 'widen'],
    ['npm to vers', 'to-vers'],
    ['npm to OSV', 'to-osv'],
    ['`from_vers`', 'from-vers'],
    ['`from_osv`', 'from-osv'],
  ]) {
    const [job, parse] = race(own(work), own('locked'), 5)
    printRow(
      title,
      duration(job),
      `${(job / parse).toFixed(0)}${job < 40 * parse ? '' : ' (over)'}`,
      40,
    )
  }
}

function printSets() {
  printHeader('Operation', 'On `VersionSet`', 'On `Range`', 'Times as fast', 'Goal')
  const questions = ['contains', 'intersects', 'subset', 'equivalent']
  for (const work of [...questions, 'union', 'intersection', 'difference']) {
    const round = race(own(`set-${work}`), own(work), 3)
    printRow(work, duration(round[0]), duration(round[1]), shownRatio(round, 1), 1)
  }
  printRow('complement', duration(own('set-complement')()), '', '', '')
}

function printOwnFigures() {
  printHeader('Input', 'With the cache', 'ANTLR alone', 'Ratio')
  for (const [title, cached, uncached] of [
    ['The ranges of the corpus', 'range', 'uncached'],
    ['A new shape every time', 'shapes', 'uncached-shapes'],
  ]) {
    const [ours, alone] = race(own(cached), own(uncached), 3)
    printRow(title, duration(ours), duration(alone), Number((alone / ours).toPrecision(3)))
  }
  const [version, range] = run('semrange', ['bytes', allInputs]).split(' ').map(Number)
  console.log(
    `\nBytes, with the heap: ${version.toFixed(1)} a version, ${range.toFixed(1)} a range.`,
  )
}

const folder = process.argv[2]
const corpus = narrowed(
  folder ? readCorpus(folder) : seededCorpus(),
  (text) => semver.valid(text) !== null,
  (text) => semver.validRange(text) !== null,
)
writeCorpus(corpus, allInputs)
console.log(`${cpus()[0].model}, ${cpus().length} CPUs; Node.js ${process.versions.node}`)
const missing = missingPeers({
  Rust: () => writeRustInputs(corpus),
  Bun: () => answers('Bun', 'satisfies', allInputs),
})

printHeader('Work', 'Peer', 'semrange', 'The peer', 'Times as fast', 'Goal', 'Same answers')
for (const [work, title, goals] of rows) {
  for (const [peer, goal] of Object.entries(goals)) {
    if (missing.includes(peer)) continue
    const inputs = peer === 'Rust' ? rustInputs : allInputs
    const round = race(
      () => time('semrange', work, inputs),
      () => time(peer, work, inputs),
    )
    printRace(title, peer, round, goal, checkAnswers(peer, work, inputs))
  }
}
if (!missing.includes('Rust')) {
  const round = race(own('range'), () => time('Rust', 'range', rustInputs))
  printRace('Parse any range', 'Rust', round, 2, '')
  raceFirstCalls()
}
raceProcesses()
const threaded = race(own('threads'), own('thread'), 14)
printRace('Parse ranges on two threads', 'one thread', threaded, 1.8, '')
const started = race(own('new-thread'), own('empty-thread'))
printRace('A new thread parses 100 ranges', 'an empty thread', started, 0.5, '')
if (!missing.includes('Rust')) printKinds(corpus)
printJobs()
printSets()
printOwnFigures()
