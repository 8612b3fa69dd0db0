// Usage: node mutate.mjs SEMRANGE [--optional] [--sample N] [SEED]. tools/mutate runs it.
//
// It plants one fault of mutants.mjs at a time, in the code of node-semver that the tested functions
// run. A faulty copy that passes the cases is asked 25,000 random questions, which are made from the
// seed without regard to the cases. The fault survives if it changes an answer on which semrange and
// node-semver agree, and is otherwise harmless. The main suite has a case for each fault that the
// seed 2 exposes, so only another seed is a fair test. A whole run takes about 25 minutes.

import { execFileSync } from 'node:child_process'
import { createHash, randomUUID } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { Session } from 'node:inspector/promises'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { compileFunction, runInNewContext } from 'node:vm'
import { editsOf } from './mutants.mjs'
import { questions } from './seeded_calls.mjs'

/** @typedef {import('./seeded_calls.mjs').Question & {expected?: unknown}} Case */

const { values: flags, positionals } = parseArgs({
  options: {
    optional: { type: 'boolean', default: false },
    sample: { type: 'string', default: '1' },
  },
  allowPositionals: true,
})
const [semrange, seed = '1'] = positionals
const beside = (/** @type {string} */ path) => fileURLToPath(new URL(path, import.meta.url))
const entryPoints = {
  valid: 'functions/valid.js',
  compare: 'functions/compare.js',
  validRange: 'ranges/valid.js',
  satisfies: 'functions/satisfies.js',
  maxSatisfying: 'ranges/max-satisfying.js',
  ...(flags.optional && {
    inc: 'functions/inc.js',
    diff: 'functions/diff.js',
    coerce: 'functions/coerce.js',
    clean: 'functions/clean.js',
    minVersion: 'ranges/min-version.js',
    minSatisfying: 'ranges/min-satisfying.js',
    intersects: 'ranges/intersects.js',
    subset: 'ranges/subset.js',
    gtr: 'ranges/gtr.js',
    ltr: 'ranges/ltr.js',
    toComparators: 'ranges/to-comparators.js',
  }),
}
Error.stackTraceLimit = 0 // Most of the time would go into traces of refusals.

/** @type {Map<string, string>} */
const sources = new Map()

/**
 * A fresh node-semver, with perhaps one file replaced.
 * @param {Record<string, string>} replaced
 * @param {string} prefix for the names of its files
 */
function load(replaced = {}, prefix = '') {
  /** @type {Record<string, {exports: any}>} */
  const modules = {}
  /** @param {string} file */
  const require = (file) => {
    if (modules[file]) return modules[file].exports
    if (!sources.has(file))
      sources.set(file, readFileSync(beside(`../../node_modules/semver/${file}`), 'utf8'))
    const module = (modules[file] = { exports: {} })
    const code = replaced[file] ?? String(sources.get(file))
    const run = compileFunction(code, ['module', 'exports', 'require', 'console'], {
      filename: prefix + file,
    })
    const relative = (/** @type {string} */ name) =>
      require(posix.join(posix.dirname(file), name.replace(/(\.js)?$/, '.js')))
    run(module, module.exports, relative, { error() {} })
    return module.exports
  }
  return Object.fromEntries(Object.entries(entryPoints).map(([fn, file]) => [fn, require(file)]))
}

/** @type {(semver: Record<string, Function>, one: Case) => boolean} */
function passes(semver, { fn, args, options, expected }) {
  try {
    const result = semver[fn](...args, options) ?? null
    const answer = fn === 'validRange' ? result !== null : (result?.version ?? result)
    return answer === expected || isDeepStrictEqual(answer, expected)
  } catch {
    return false
  }
}

/**
 * The first case that a mutant fails, or never answers. One that cannot be loaded fails any.
 * @param {Record<string, string>} replaced
 * @param {Case[]} cases
 * @param {number} timeout
 */
function firstFailure(replaced, cases, timeout) {
  let current = cases[0]
  const search = () => {
    const semver = load(replaced)
    return cases.find((one) => !passes(semver, (current = one)))
  }
  for (let patience = timeout; ; patience *= 2) {
    const start = process.cpuUsage()
    try {
      return runInNewContext('search()', { search }, { timeout: patience })
    } catch (error) {
      // On a busy machine, time can run out for a mutant that does not loop.
      const isLate = Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      if (!isLate || process.cpuUsage(start).user / 1000 > timeout / 2) return current
    }
  }
}

/** The questions on which semrange and node-semver agree, with that answer. */
function agreedCases() {
  const asked = questions(Number(seed), 25_000, flags.optional)
  const input = asked.map((one) => JSON.stringify(one)).join('\n')
  const replies = String(execFileSync(semrange, ['batch'], { input, maxBuffer: 2 ** 30 })).split(
    '\n',
  )
  const semver = load()
  return asked
    .map((one, i) => {
      const { result } = JSON.parse(replies[i])
      return { ...one, expected: one.fn === 'validRange' ? result !== null : result }
    })
    .filter((one) => passes(semver, one))
}

/**
 * A test of whether those cases reach an edit. They do not reach a function that they never call.
 * @param {Case[]} cases
 * @returns {Promise<(file: string, edit: import('./mutants.mjs').Edit) => boolean>}
 */
async function reachOf(cases) {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.startPreciseCoverage', { callCount: true })
  const copy = randomUUID() // V8 would otherwise reuse what it compiled and counted earlier.
  const semver = load({}, copy)
  for (const one of cases) passes(semver, one)
  const { result } = await session.post('Profiler.takePreciseCoverage')
  await session.post('Profiler.stopPreciseCoverage')
  const uncalled = result.flatMap(({ url, functions }) =>
    functions.map(({ ranges }) => ({ url, ...ranges[0] })).filter(({ count }) => count === 0),
  )
  return (file, { start, end }) =>
    !uncalled.some(
      (one) => one.url === copy + file && one.startOffset <= start && end <= one.endOffset,
    )
}

/**
 * The cases of a folder of generated/, without those that node-semver gets wrong.
 * @param {string} name
 * @returns {Case[]}
 */
function casesIn(name) {
  const folder = beside(`../../../generated/${name}`)
  return readdirSync(folder)
    .flatMap((file) => JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')).cases)
    .filter((one) => !('witness' in one))
}

/** @type {(file: string, edit: object) => boolean} */
const isInSample = (file, edit) =>
  createHash('sha256')
    .update(JSON.stringify([seed, file, edit]))
    .digest()
    .readUInt32BE() %
    Number(flags.sample) ===
  0

const main = casesIn('suite')
const measured = flags.optional ? casesIn('suite-optional') : main
if (firstFailure({}, [...main, ...measured], 60_000))
  throw new Error('node-semver itself fails the suite')
const agreed = agreedCases()
const byFunction = []
for (const fn of new Set(agreed.map((one) => one.fn))) {
  const cases = agreed.filter((one) => one.fn === fn)
  byFunction.push({ cases, reaches: await reachOf(cases) })
}

const counts = { killed: 0, killedByMain: 0, harmless: 0, survivors: 0 }
for (const [file, source] of sources) {
  for (const edit of editsOf(source).filter((one) => isInSample(file, one))) {
    const { start, end, text } = edit
    const reaching = byFunction.filter(({ reaches }) => reaches(file, edit))
    if (reaching.length === 0) continue
    const mutant = { [file]: source.slice(0, start) + text + source.slice(end) }
    if (firstFailure(mutant, measured, 1500)) {
      counts.killed++
    } else if (flags.optional && firstFailure(mutant, main, 1500)) {
      counts.killedByMain++
    } else {
      const failed = firstFailure(
        mutant,
        reaching.flatMap(({ cases }) => cases),
        10_000,
      )
      counts[failed ? 'survivors' : 'harmless']++
      if (failed) {
        const line = source.slice(0, start).split('\n').length
        const change = [source.slice(start, end), text].map((one) =>
          JSON.stringify(one.slice(0, 50)),
        )
        console.log(
          `${file}:${line}: ${change.join(' to ')} survives, yet fails ${JSON.stringify(failed)}`,
        )
      }
    }
  }
}
console.log(
  `${measured.length} cases kill ${counts.killed} mutants` +
    (flags.optional ? `, and the main suite kills ${counts.killedByMain} others. ` : '. ') +
    `${counts.harmless} more change none of ${agreed.length} other answers, and ${counts.survivors} survive.`,
)
process.exitCode = counts.survivors > 0 ? 1 : 0
