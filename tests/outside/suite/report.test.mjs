// The first screen of the report shows each of three bugs in one topic. suite.sh runs this.
// EVERY_THREE=1 tries each choice of three bugs in a topic, rather than the last three.

import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import { bugs, portWith } from './bugs.mjs'

const screen = 24

function firstScreen(topic, names) {
  const adapter = `node buggy_adapter.mjs ${topic} ${names.join(' ')}`
  const run = spawnSync('semrange', ['conform', '--against', adapter], { encoding: 'utf8' })
  assert.equal(run.status, 1, run.stderr)
  return run.stdout.split('\n').slice(0, screen).join('\n')
}

/** The calls that a report gives as examples. */
const examplesIn = (report) =>
  [...report.matchAll(/^ {2}(?:also )?(\w+)\((.*")((?:, \w+)*)\) (?:gives|throws)/gm)].map(
    ([, fn, args, options]) => ({
      fn,
      args: JSON.parse(`[${args}]`),
      options: Object.fromEntries((options.match(/\w+/g) ?? []).map((name) => [name, true])),
    }),
  )

function answer(planted, request) {
  try {
    const result = portWith(planted)(request)
    return request.fn === 'validRange' ? result !== null : result
  } catch {
    return 'an exception'
  }
}

const choices = (names, count) =>
  count === 0
    ? [[]]
    : names.flatMap((name, i) => choices(names.slice(i + 1), count - 1).map((c) => [name, ...c]))

for (const [topic, ofTopic] of Object.entries(bugs)) {
  for (const names of choices(Object.keys(ofTopic), 3).slice(process.env.EVERY_THREE ? 0 : -1)) {
    test(`${topic}: ${names.join(', ')}`, () => {
      const report = firstScreen(topic, names)
      for (const name of names) {
        const showsIt = (request) => answer([ofTopic[name]], request) !== answer([], request)
        assert.ok(examplesIn(report).some(showsIt), `${name} is not in:\n${report}`)
      }
      const groups = report.match(/^[\w-]+: \d+ (wrong|exception)/gm)
      assert.ok(groups.length >= 2 && groups.length <= 7, report)
    })
  }
}
