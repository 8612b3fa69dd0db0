// Compares `semrange batch` with node-semver on generated calls. ../differential.sh runs this.
// The calls have tidy and untidy spellings, typing mistakes, dates, and numbers on both sides of
// each power of two and of ten, with each combination of options. A difference that the manual lists
// is not skipped: excuses.mjs demands the listed answer, and exact.mjs the right one about sets.

import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { test } from 'node:test'
import { inspect, isDeepStrictEqual } from 'node:util'
import semver7 from 'semver'
import semver5 from 'semver-5'
import { compared, kinds, oursAlone } from './calls.mjs'
import { excusedRows, isExcused } from './excuses.mjs'
import { Generator } from './generators.mjs'
import { oracle, refused } from './oracle.mjs'

const seed = Number(process.env.SEMRANGE_SEED ?? 1)
const callsPerOption = Number(process.env.SEMRANGE_CALLS ?? 500)

function batch(requests) {
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join('')
  const output = execFileSync('semrange', ['batch'], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  })
  const replies = output.trimEnd().split('\n')
  assert.equal(replies.length, requests.length)
  return replies.map((line) => JSON.parse(line))
}

/** The program says which of the quoted words in its source are functions. */
function functionsOfBatch() {
  const folder = `${process.env.SEMRANGE_SOURCE}/tools/programs/semrange`
  const source = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('pp'))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
  const words = [...new Set(source.join('').match(/(?<=")\w+(?=")/g))]
  const replies = batch(words.map((fn) => ({ fn, args: [] })))
  return words.filter((_, i) => !replies[i].error?.startsWith('unknown function'))
}

function everyCombinationOf(names) {
  const withAndWithout = (all, name) => all.flatMap((one) => [one, { ...one, [name]: true }])
  return names.reduce(withAndWithout, [{}])
}

function requestsFor(fn, edition) {
  const make = new Generator([...fn].reduce((sum, c) => sum * 31 + c.charCodeAt(0), seed) % 2 ** 32)
  const names = ['loose', 'includePrerelease', ...(fn === 'coerce' ? ['rtl'] : [])]
  // A range has many more forms than a version has.
  const length = callsPerOption * (compared[fn].includes('range') ? 2 : 1)
  return everyCombinationOf(names).flatMap((options) =>
    Array.from({ length }, () => {
      make.nextCall()
      const args = compared[fn].map((kind) => kinds[kind](make))
      return { fn, args, options: { ...options, ...edition } }
    }),
  )
}

function compare(fn, edition) {
  const requests = requestsFor(fn, edition)
  const faults = []
  const agreed = []
  for (const [i, reply] of batch(requests).entries()) {
    const [ours, theirs] = ['error' in reply ? refused : reply.result, oracle(requests[i])]
    if (isDeepStrictEqual(ours, theirs)) {
      agreed.push(ours)
    } else if (!isExcused(requests[i], ours)) {
      const [call, ...answers] = [JSON.stringify(requests[i]), ours, theirs]
      faults.push(`${call} gives ${answers.map((one) => inspect(one, oneLine)).join(', not ')}`)
    }
  }
  const shortest = faults.sort((a, b) => a.length - b.length).slice(0, 5)
  assert.ok(
    faults.length === 0,
    `${faults.length} differ with seed ${seed}:\n${shortest.join('\n')}`,
  )

  // The comparison would show little if most calls were excused or refused, or all had one answer.
  const answers = agreed.filter((answer) => answer !== refused && answer !== null)
  assert.ok(agreed.length > requests.length * 0.5, `only ${agreed.length} agree`)
  assert.ok(answers.length > requests.length * 0.15, `only ${answers.length} have an answer`)
  assert.ok(new Set(answers.map(String)).size > 1, 'all have the same answer')
}

const oneLine = { breakLength: Infinity }

test('each function of batch is compared, or node-semver lacks it', () => {
  assert.deepEqual(functionsOfBatch().sort(), [...Object.keys(compared), ...oursAlone].sort())
  assert.deepEqual(
    oursAlone.filter((fn) => fn in semver7),
    [],
  )
})

test('each excuse is a difference that the manual lists', () => {
  const page = readFileSync(`${process.env.SEMRANGE_SOURCE}/docs/differences.md`, 'utf8')
  for (const row of excusedRows) assert.ok(page.includes(`\n| \`${row}\` |`), row)
})

for (const [fn, takes] of Object.entries(compared)) {
  test(`${fn} agrees with node-semver 7.8.6`, () => compare(fn, {}))
  // The edition changes only how ranges are read.
  if (takes.includes('range') && fn in semver5) {
    test(`${fn} in edition 5 agrees with node-semver 5.7.1`, () => compare(fn, { edition: 5 }))
  }
}
