// What the manual says of node-semver is what node-semver does. node.sh runs this.

import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'

const adapter = 'prefix/share/semrange/node-semver.mjs'
const page = (name) => readFileSync(`${process.env.SEMRANGE_DOCS}/${name}.md`, 'utf8')
const run = ([program, ...words], input = '') =>
  spawnSync(program, words, { input, encoding: 'utf8' })

function reply(command, request) {
  const answer = JSON.parse(run(command, JSON.stringify(request)).stdout)
  return 'error' in answer ? 'error' : JSON.stringify(answer.result)
}

test('each listed difference is one', () => {
  const rows = page('differences').match(/^\| `.*/gm)
  assert.ok(rows.length >= 20)
  for (const row of rows) {
    const [call, ours, theirs] = row
      .match(/`[^`]*`/g)
      .map((cell) => cell.slice(1, -1).replaceAll('\\|', '|'))
    const [, fn, list, option] = call.match(/^(\w+)\((.*?)(?:, \{(\w+)\})?\)$/)
    const request = { fn, args: JSON.parse(`[${list}]`), options: option ? { [option]: true } : {} }
    assert.equal(reply(['semrange', 'batch'], request), ours, call)
    assert.equal(reply(['node', adapter], request), theirs, call)
    assert.notEqual(ours, theirs, call)
  }
})

test('node-semver matches as the kit expects, and reads all that semrange does', () => {
  const { stdout } = run([
    'semrange',
    'conform',
    '--format',
    'json',
    '--against',
    `node ${adapter}`,
  ])
  const { differences, skipped } = JSON.parse(stdout)
  assert.deepEqual(new Set(differences.map(({ kind }) => kind)), new Set(['leniency']))
  assert.equal(skipped, 0)
})

test("node-semver's own BNF lies inside the documented one, and forbids 1.2.3-01", () => {
  const newer = 'node_modules/semver/range.bnf'
  const { stdout, status } = run(['semrange', 'conform', '--inside', newer, 'documented'])
  assert.equal(status, 0)
  assert.match(stdout, /'1\.1\.1-0\d' is only in the documented BNF/)
  const asks = (text) =>
    run(['semrange', 'conform', '--inside', '-', newer], `a ::= '${text}'`).status
  assert.deepEqual(['1.2.3-01', '1.2.3-1', '1.x.3'].map(asks), [1, 0, 0])
})

test("semver prints what node-semver's program prints", () => {
  const lists = [['1.2.3+b'], ['v2.0.0-rc.1', '1.5.0', '=1.2.3', 'junk', '01.2.4beta', '3.1.4.1']]
  const flags = [
    ...['-rv', '--reverse -l', '-c', '-c --rtl', '-c --rtl --ltr', '-c -p', '-v 9.0.0'],
    ...['-r ^1', '--range=>=1.5 -p', '-r ^1 -r <1.3', '-r 9', '-r junk'],
    ...['-i', '--inc=major', '-i premajor --preid rc -n 1', '-i prerelease --preid=a -n false'],
  ]
  for (const words of lists.flatMap((list) => flags.map((one) => [...list, ...one.split(' ')]))) {
    const [ours, theirs] = [['semver'], ['node', 'node_modules/semver/bin/semver.js']]
      .map((command) => run([...command, ...words]))
      .map(({ stdout, status }) => ({ stdout, status }))
    assert.deepEqual(ours, theirs, words.join(' '))
  }
})
