// Usage: node mutate.mjs SEMRANGE [SEED]. tools/mutate runs it; docs/conformance.md has the method.

import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { Session } from 'node:inspector/promises'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compileFunction, runInNewContext } from 'node:vm'
import { editsOf } from './mutants.mjs'
import { questions } from './seeded_calls.mjs'

/** @typedef {import('./seeded_calls.mjs').Question & {expected?: unknown}} Case */

const [semrange, seed = '1'] = process.argv.slice(2)
const beside = (/** @type {string} */ path) => fileURLToPath(new URL(path, import.meta.url))
const entryPoints = {
  valid: 'functions/valid.js',
  compare: 'functions/compare.js',
  validRange: 'ranges/valid.js',
  satisfies: 'functions/satisfies.js',
  maxSatisfying: 'ranges/max-satisfying.js',
}
Error.stackTraceLimit = 0 // Most of the time would go into traces of refusals.

/** @type {Map<string, string>} */
const sources = new Map()

/**
 * A fresh node-semver, with perhaps one file replaced.
 * @param {Record<string, string>} replaced
 */
function load(replaced = {}) {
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
      filename: file,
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
    return (fn === 'validRange' ? result !== null : result) === expected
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
  try {
    return runInNewContext('search()', { search }, { timeout })
  } catch {
    return current
  }
}

/** The questions on which semrange and node-semver agree, with that answer. */
function agreedCases() {
  const asked = questions(Number(seed), 25_000)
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

/** For each file, the functions that no question calls. An edit there can change no answer. */
async function withUncalled(/** @type {() => Case[]} */ ask) {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.startPreciseCoverage', { callCount: true })
  const cases = ask()
  const { result } = await session.post('Profiler.takePreciseCoverage')
  await session.post('Profiler.stopPreciseCoverage')
  const uncalled = result.flatMap(({ url, functions }) =>
    functions.map(({ ranges }) => ({ url, ...ranges[0] })).filter(({ count }) => count === 0),
  )
  return { cases, uncalled }
}

const folder = beside('../../../generated/suite')
/** @type {Case[]} */
const suite = readdirSync(folder).flatMap(
  (name) => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')).cases,
)
const { cases: agreed, uncalled } = await withUncalled(agreedCases)
if (firstFailure({}, suite, 60_000)) throw new Error('node-semver itself fails the suite')

const counts = { killed: 0, harmless: 0, survivors: 0 }
for (const [file, source] of sources) {
  for (const { start, end, text } of editsOf(source)) {
    if (
      uncalled.some((one) => one.url === file && one.startOffset <= start && end <= one.endOffset)
    )
      continue
    const mutant = { [file]: source.slice(0, start) + text + source.slice(end) }
    if (firstFailure(mutant, suite, 1500)) {
      counts.killed++
      continue
    }
    const witness = firstFailure(mutant, agreed, 10_000)
    counts[witness ? 'survivors' : 'harmless']++
    if (witness) {
      const line = source.slice(0, start).split('\n').length
      const edit = [source.slice(start, end), text].map((one) => JSON.stringify(one.slice(0, 50)))
      console.log(
        `${file}:${line}: ${edit.join(' to ')} survives, yet fails ${JSON.stringify(witness)}`,
      )
    }
  }
}
console.log(
  `${suite.length} cases kill ${counts.killed} mutants. ${counts.harmless} more change none of ` +
    `${agreed.length} other answers, and ${counts.survivors} survive.`,
)
process.exitCode = counts.survivors > 0 ? 1 : 0
