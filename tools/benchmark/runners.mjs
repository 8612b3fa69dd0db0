// The programs that are compared. tools/bench builds them, and says where in SEMRANGE_BENCH_DIR.

import { execFileSync } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { linesOf } from './lines.mjs'

export const home = process.env.SEMRANGE_BENCH_DIR ?? '.'
export const semverProgram = `${home}/bin/semver`
export const semrangeProgram = `${home}/bin/semrange`

/** @param {string} path */
export const beside = (path) => fileURLToPath(new URL(path, import.meta.url))

/** @type {Record<string, string[]>} */
const commands = {
  semrange: [`${home}/bin/semrange_benchmark`],
  'node-semver': [process.execPath, beside('peer.mjs')],
  Bun: [`${home}/peers/node_modules/@oven/bun-linux-x64/bin/bun`, beside('peer.mjs')],
  Rust: [`${home}/peers/rust`],
}

/**
 * @param {string} runner
 * @param {string[]} words
 * @param {number | 'ignore'} input
 */
export function run(runner, words, input = 'ignore') {
  const [program, ...first] = commands[runner]
  return execFileSync(program, [...first, ...words], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: [input, 'pipe', 'pipe'],
    env: { ...process.env, DO_NOT_TRACK: '1' },
  })
}

/**
 * @param {string} runner
 * @param {string} work
 * @param {string} folder
 */
export const answers = (runner, work, folder) => linesOf(run(runner, ['answers', work, folder]))

/**
 * @param {string} runner
 * @param {string} work
 * @param {string} folder
 * @param {string} mode `once` times our first pass, in a new process
 * @returns {number} nanoseconds for each item
 */
export function time(runner, work, folder, mode = 'time') {
  const report = JSON.parse(run(runner, [mode, work, folder]))
  if (runner !== 'semrange') return report
  /** @type {{run_type: string, items_per_second: number}[]} */
  const runs = report.benchmarks
  const timed = runs.filter((one) => one.run_type === 'iteration')
  return 1e9 / Math.max(...timed.map((one) => one.items_per_second))
}

/**
 * @param {string[]} command
 * @param {string} inputPath
 */
export function measureProcess(command, inputPath = '/dev/null') {
  const input = openSync(inputPath, 'r')
  try {
    const [nanoseconds, kib] = run('semrange', ['process', ...command], input).split(' ')
    return { nanoseconds: Number(nanoseconds), mib: Number(kib) / 1024 }
  } finally {
    closeSync(input)
  }
}

/**
 * The two sides take turns, and the round with the median ratio counts. A shared machine has fast
 * moments, so the best time of each side could come from two different states of the machine.
 * @param {() => number} ours
 * @param {() => number} theirs
 * @returns {[number, number]}
 */
export function race(ours, theirs, count = 7) {
  /** @type {[number, number][]} */
  const rounds = Array.from({ length: count }, () => [ours(), theirs()])
  return rounds.sort((a, b) => a[1] / a[0] - b[1] / b[0])[Math.floor((count - 1) / 2)]
}

/**
 * @param {[number, number]} round our time and theirs
 * @param {number} goal
 */
export function shownRatio([ours, theirs], goal) {
  const ratio = theirs / ours
  return `${ratio.toFixed(ratio < 10 ? 2 : 0)}${ratio < goal ? ' (short)' : ''}`
}

/** @param {number} nanoseconds */
export function duration(nanoseconds) {
  const step = Math.max(0, Math.min(3, Math.floor(Math.log10(nanoseconds) / 3)))
  return `${Number((nanoseconds / 1000 ** step).toPrecision(3))} ${['ns', 'µs', 'ms', 's'][step]}`
}

/** @param {(string | number)[]} cells */
export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`)

/** @param {string[]} cells */
export function printHeader(...cells) {
  console.log()
  printRow(...cells)
  console.log(`|${'---|'.repeat(cells.length)}`)
}
