// What the manual says of node-semver is what node-semver does. node.sh runs this.

import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { test } from 'node:test'
import { runInThisContext } from 'node:vm'
import semver from 'semver'
import semver5 from 'semver-5'
import { withoutAccidents, withSingleSpaces } from './differential/accidents.mjs'

const adapter = 'prefix/share/semrange/node-semver.mjs'
const programs = [['semver'], ['node', 'node_modules/semver/bin/semver.js']]
const page = (name) => readFileSync(`${process.env.SEMRANGE_DOCS}/${name}.md`, 'utf8')
const run = ([program, ...words], input = '') =>
  spawnSync(program, words, { input, encoding: 'utf8' })

function reply(command, request) {
  const answer = JSON.parse(run(command, JSON.stringify(request)).stdout)
  return 'error' in answer ? 'error' : JSON.stringify(answer.result)
}

function replyOfEdition5({ fn, args, options }) {
  try {
    return JSON.stringify(semver5[fn](...args, options))
  } catch {
    return 'error'
  }
}

/** A call in the manual is JavaScript, in which an option may stand without its value. */
function requestOf(call) {
  const [, fn, list, named = ''] = call.match(/^(\w+)\((.*?)(?:, \{([\w:, ]+)\})?\)$/)
  const options = named.replace(/([a-z]\w+)(?=,|$)/g, '$1: true')
  return { fn, ...runInThisContext(`({ args: [${list}], options: { ${options} } })`) }
}

test('each listed difference is one', () => {
  const rows = page('differences').match(/^\| `.*/gm)
  assert.ok(rows.length >= 20)
  for (const row of rows) {
    const [call, ours, theirs] = row
      .match(/`[^`]*`/g)
      .map((cell) => cell.slice(1, -1).replaceAll('\\|', '|'))
    const request = requestOf(call)
    assert.equal(reply(['semrange', 'batch'], request), ours, call)
    const isOld = request.options.edition === 5
    assert.equal(isOld ? replyOfEdition5(request) : reply(['node', adapter], request), theirs, call)
    assert.notEqual(ours, theirs, call)
  }
})

test('node-semver confirms every case in the files of the suite', () => {
  const folder = 'prefix/share/semrange/suite'
  const files = readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
  const cases = files.flatMap((text) => {
    const file = JSON.parse(text)
    assert.equal(file.format, 1)
    assert.equal(text.trimEnd().split('\n').length, file.cases.length + 2)
    return file.cases
  })
  assert.ok(cases.length > 2000 && cases.length <= 3000, String(cases.length))
  for (const { fn, args, options, expected } of cases) {
    const result = semver[fn](...args, options)
    assert.equal(fn === 'validRange' ? result !== null : result, expected, JSON.stringify(args))
  }
})

test('node-semver passes the kit, with random cases too', () => {
  const { stdout, status } = run(['semrange', 'conform', '--seed=7', `--against=node ${adapter}`])
  assert.match(stdout, /: 0 differ, \d+ agree, 0 skipped/)
  assert.equal(status, 0)
})

test('npm.bnf differs from node-semver only by its accidents', () => {
  const pattern = RegExp(readFileSync('prefix/share/semrange/portable/range.regex', 'utf8').trim())
  const tokens = [...'01x*va.-+ <>=~^', '||', ' - ', '1.2.3', '-a', '+a']
  let texts = ['']
  for (let i = 0; i < 4; i++)
    texts = ['', ...texts.flatMap((text) => tokens.map((one) => text + one))]
  Error.stackTraceLimit = 0 // node-semver throws for most texts, and the stacks would be slow.
  for (const text of texts) {
    const plain = withoutAccidents(withSingleSpaces(text))
    const [ours, theirs] = [pattern.test(text), semver.validRange(text) !== null]
    const shown = JSON.stringify(text)
    if (plain === withSingleSpaces(text)) {
      assert.equal(ours, theirs, shown)
    } else {
      assert.ok(!ours, `${shown} is in npm.bnf, but counts as an accident`)
      assert.ok(!theirs || pattern.test(plain), `${shown} is refused without its accident too`)
    }
  }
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

test('each listed difference between the two programs semver is one', () => {
  const rows = [...page('programs').matchAll(/^\| `semver (.*)` \| (.*) \| (.*) \|$/gm)]
  assert.ok(rows.length >= 5)
  for (const [, words, ...listed] of rows) {
    const outcomes = programs.map((command) => {
      const { stdout, status } = run(['bash', '-c', `${command.join(' ')} ${words}`])
      return status === 0 ? `\`${stdout.trim()}\`` : stdout === '' && status === 1 && 'fails'
    })
    assert.deepEqual(outcomes, listed, words)
    assert.notEqual(listed[0], listed[1], words)
  }
})

test("otherwise semver prints what node-semver's program prints", () => {
  const lists = [['1.2.3+b'], ['v2.0.0-rc.1', '1.5.0', '=1.2.3', 'junk', '01.2.4beta', '3.1.4.1']]
  const flags = [
    ...['-rv', '--reverse -l', '-c', '-c --rtl', '-c --rtl --ltr', '-c -p', '-v 9.0.0'],
    ...['-r ^1', '--range=>=1.5 -p', '-r ^1 -r <1.3', '-r 9', '-r junk'],
    ...['-i', '--inc=major', '-i premajor --preid rc -n 1', '-i prerelease --preid=a -n false'],
    ...['-i premajor -n 0b1', '-i premajor -n inf'],
  ]
  for (const words of lists.flatMap((list) => flags.map((one) => [...list, ...one.split(' ')]))) {
    const [ours, theirs] = programs
      .map((command) => run([...command, ...words]))
      .map(({ stdout, status }) => ({ stdout, status }))
    assert.deepEqual(ours, theirs, words.join(' '))
  }
})
