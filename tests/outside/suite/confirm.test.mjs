// node-semver confirms the cases, or the witnesses of those that it gets wrong. suite.sh runs this.

import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { test } from 'node:test'
import semver from 'semver'

const read = (path) => JSON.parse(readFileSync(path, 'utf8'))
const filesIn = (folder) =>
  readdirSync(folder).map((name) => ({ name, ...read(`${folder}/${name}`) }))
const optional = filesIn('suite-optional')
const errors = optional.find(({ topic }) => topic === 'node-semver-errors').cases
const confirmed = optional.filter(({ cases }) => cases !== errors)

function answer({ fn, args, options }) {
  const result = semver[fn](...args, options)
  return result instanceof semver.SemVer ? result.version : result
}

/** The answer to a question about sets if only these versions existed, by `satisfies` alone. */
function answerAmong(versions, { fn, args: [a, b], options }) {
  const inRange = (range) => versions.filter((one) => semver.satisfies(one, range, options))
  return {
    intersects: () => inRange(a).some((one) => inRange(b).includes(one)),
    subset: () => inRange(a).every((one) => inRange(b).includes(one)),
    minVersion: () => semver.sort(inRange(a))[0] ?? null,
    gtr: () => inRange(b).every((one) => semver.gt(a, one, options)),
    ltr: () => inRange(b).every((one) => semver.lt(a, one, options)),
  }[fn]()
}

/** The versions at which a range of the case can start or stop matching. */
function boundaries({ args, options }) {
  const bounds = args
    .flatMap((range) => new semver.Range(range, options).set.flat())
    .filter(({ value }) => value !== '')
    .flatMap(({ semver: bound }) => {
      const release = semver.inc(bound, 'patch')
      return [bound.version, release, `${release}-0`].concat(
        bound.prerelease.length > 0 ? [`${bound.version}.0`] : [],
      )
    })
  return ['0.0.0-0', '0.0.0', ...bounds]
}

test('each file names its topic, its licence and this release of node-semver', () => {
  const licence = readFileSync('LICENSE', 'utf8').replace(/\s+/g, ' ')
  for (const file of [...filesIn('suite'), ...optional]) {
    assert.equal(file.format, 1)
    assert.equal(`${file.topic}.json`, file.name)
    assert.equal(file.license, 'ISC')
    assert.match(file.copyright + file.notice, /^Copyright .*Permission .* SOFTWARE\.$/)
    assert.ok(licence.includes(file.copyright) && licence.includes(file.notice))
    assert.equal(
      file.confirmedBy,
      `node-semver ${read('node_modules/semver/package.json').version}`,
    )
  }
})

test('there is an optional file for each of eleven functions, and under 1,500 cases', () => {
  assert.equal(confirmed.length, 11)
  for (const { topic, cases } of confirmed) assert.ok(cases.every(({ fn }) => fn === topic))
  assert.ok(optional.flatMap(({ cases }) => cases).length < 1500)
})

test('node-semver confirms every optional case', () => {
  for (const one of confirmed.flatMap(({ cases }) => cases)) {
    assert.deepEqual(answer(one), one.expected, JSON.stringify(one))
  }
})

test('node-semver fails every case that is marked as its error', () => {
  assert.ok(errors.length >= 20)
  for (const one of errors) assert.notEqual(answer(one), one.expected, JSON.stringify(one))
})

test('each witness proves its case', () => {
  for (const one of errors) {
    const { witness, expected } = one
    assert.equal(answerAmong([witness].flat(), one), expected, JSON.stringify(one))
    assert.equal(answerAmong(boundaries(one), one), expected, JSON.stringify(one))
    // One version is a proof only if the answer would be another without it.
    if (Array.isArray(witness)) assert.ok(boundaries(one).every((bound) => witness.includes(bound)))
    else assert.notEqual(answerAmong([], one), expected, JSON.stringify(one))
  }
})
