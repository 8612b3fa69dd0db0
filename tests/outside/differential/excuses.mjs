// Why semrange may answer otherwise than node-semver. Each excuse names its row of
// docs/differences.md. No excuse waives the comparison: each says what the answer must be instead.

import { isDeepStrictEqual } from 'node:util'
import semver from 'semver'
import * as accidents from './accidents.mjs'
import { compared } from './calls.mjs'
import { oracle, refused, releaseFor } from './oracle.mjs'

const junk = 'junk'
const eachAlternative = (text, change) => text.split('||').map(change).join('||')

/** Texts that semrange reads as node-semver reads another text, in the order of rewriting. */
const respellings = [
  {
    row: 'valid("=1.2.3")',
    version: (text) => (text.length > 256 ? text : text.replace(/^(\s*)=(?=\d)/, '$1')),
  },
  {
    row: 'valid("1.2.34.5", {loose})',
    version: (text) => (accidents.hasGluedNumber(text) ? junk : text),
  },
  {
    row: 'patch("1.2.3" + "a".repeat(251), {loose})',
    version(text, options) {
      const { version, build } = semver.parse(text, options) ?? { version: '', build: [] }
      return [version, ...build].join('+').length > 256 ? junk : text
    },
  },
  {
    row: 'compareBuild("1.0.0+01.a", "1.0.0+1.b")',
    version: (text) =>
      text.length > 256 ? text : text.replace(/(?<=\+([-.\w]*\.)?)0+(?=\d+(\.|\s*$))/g, ''),
  },
  {
    row: 'validRange("1.2.3*")',
    range(text, { loose }) {
      const spaced = accidents.withSingleSpaces(text)
      return loose || accidents.withoutAccidents(spaced) === spaced ? text : junk
    },
  },
  {
    row: 'validRange("~> >1.2", {loose})',
    range: (text, { loose }) => (loose ? text.replace(/~>(?=\s+[<>])/g, junk) : text),
  },
  {
    row: 'validRange(">== 1.2", {loose})',
    range: (text, { loose }) =>
      loose ? text.replace(/(?<=[^\s|]==|v=)\s+(?=[v=]*[\dxX*])/g, '!') : text,
  },
  {
    row: 'validRange(">=1.2.34.5 <2", {loose})',
    range(text, { loose }) {
      const spaced = accidents.withSingleSpaces(text)
      const plain = spaced.replace(accidents.words, (word) =>
        accidents.isLooseAccident(word) ? junk : word,
      )
      return loose && plain !== spaced ? plain : text
    },
  },
  {
    row: 'validRange("^00.1", {loose})',
    range: (text, { loose }) =>
      loose ? text.replace(/(?<=(^|[\s|<>=~^])v*(0+\.){0,2}|0\.0+\.0+-)00+(?!\d)/g, '0') : text,
  },
  {
    row: 'validRange(">=v0.0.0")',
    range: (text, { loose }) =>
      text.replace(loose ? /(?<=^|[\s|=])[v=]*v(?=0\.0\.0)/g : /(?<=^|[\s|=])v(?=0\.0\.0)/g, ''),
  },
  {
    row: 'validRange("foo * bar", {loose})',
    range: (text, options) =>
      eachAlternative(text, (one) => {
        const read = (part) => releaseFor(options).validRange(part, options)
        const words =
          accidents.withSingleSpaces(one).replace(/== /g, '==! ').match(accidents.words) ?? []
        const isJunkAndStars = read(`* ${one}`) === '*' && words.some((word) => read(word) === '*')
        return options.loose && read(one) === null && isJunkAndStars ? '*' : one
      }),
  },
  {
    row: 'validRange("1.2+b - 3", {loose, edition: 5})',
    range: (text, { loose, edition }) =>
      eachAlternative(text, (one) => {
        const [, ...ends] = one.match(/^\s*(\S+)\s+-\s+(\S+)\s*$/) ?? []
        const isEarly = (end) => /^[v=]*[\dxX*]+(\.[\dxX*]+)?\+/.test(end)
        const arePartials = ends.every(
          (end) =>
            /^[v=]*[\dxX*]/.test(end) && semver.validRange(`^${end.replace(/\d+/g, '1')}`, true),
        )
        return loose && edition === 5 && ends.some(isEarly) && arePartials ? junk : one
      }),
  },
]

const isValid = (version, options) => semver.valid(version, options) !== null

/** Whether the range picks from the list exactly the versions that the original picks. */
function picksTheSame(range, { args: [versions, original], options }) {
  const picks = (text) => versions.map((one) => semver.satisfies(one, text, options))
  return (
    semver.validRange(range, options) !== null && isDeepStrictEqual(picks(range), picks(original))
  )
}

/** Calls that have another answer. `answer` returns undefined for a call that it is not about. */
const corrections = [
  {
    row: 'inc("1.2.3", "pre")',
    answer: ({ fn, args }) => (fn === 'inc' && args[1] === 'pre' ? null : undefined),
  },
  {
    row: 'inc("9007199254740991.0.0", "major")',
    answer: ({ fn }, theirs) => (fn === 'inc' && !semver.valid(theirs) ? null : undefined),
  },
  {
    row: 'diff("01.0.0", "1.0.1", {loose})',
    answer: ({ fn, args, options }) =>
      fn === 'diff'
        ? oracle({ fn, args: args.map((one) => semver.valid(one, options)), options })
        : undefined,
  },
  {
    row: 'sort(["x"])',
    answer: ({ fn, args: [list], options }) =>
      compared[fn][0] === 'versions' &&
      !fn.endsWith('Satisfying') &&
      !list.every((one) => isValid(one, options))
        ? refused
        : undefined,
  },
  {
    row: 'simplifyRange(["1.0.0"], "latest")',
    answer: ({ fn, args, options }) =>
      fn === 'simplifyRange' && semver.validRange(args[1], options) === null ? refused : undefined,
  },
  {
    row: 'satisfies("x", "*", {edition: 5})',
    answer({ fn, args: [given, range], options }, theirs) {
      if (options.edition !== 5 || theirs !== refused) return undefined
      if (fn === 'satisfies') return false
      if (!fn.endsWith('Satisfying')) return undefined
      return oracle({ fn, args: [given.filter((one) => isValid(one, options)), range], options })
    },
  },
]

/** Where node-semver's shorter range is wrong or copies an odd spelling, any right one will do. */
const otherSimplifications = {
  rows: [
    'simplifyRange(["1.0.0"], "^5.0.0 \\|\\| ^6.0.0")',
    'simplifyRange(["v1.0.0","2.0.0"], ">=1.0.0 <2.0.0")',
  ],
  allow({ args: [versions, range] }, plain, ours, theirs) {
    const isOdd =
      versions.some((one, i) => semver.valid(one) !== one || versions.indexOf(one) < i) ||
      range !== plain.args[1] ||
      Buffer.byteLength(range) > range.length
    const isWrong = theirs === '' || !picksTheSame(theirs, plain)
    const isShorter = Buffer.byteLength(ours) < Buffer.byteLength(range)
    return (isOdd || isWrong) && (ours === range || (isShorter && picksTheSame(ours, plain)))
  },
}

const longIdentifier =
  /(?<=^|(?:^|[^-+.\w])v*\d+\.\d+\.\d+(?:-|(?:[-A-Za-z][-.\w]*)?\+|[-+A-Za-z][-+.\w]*\.))\d{16,}(?![-\w]|(?<=^\d+)\.)/g

/** Gives the numbers in prereleases that JavaScript would round smaller values in the same order. */
const renumbering = {
  row: 'compare("1.0.0-9007199254740992", "1.0.0-9007199254740993")',
  for(request) {
    const first = 9n * 10n ** 15n
    const typed = request.args.flat().flatMap((text) => String(text).match(longIdentifier) ?? [])
    const numbers = typed
      .map(BigInt)
      .flatMap((number) => (number < first ? [] : [number, number + 1n]))
    const sorted = [...new Set(numbers)].sort((a, b) => (a < b ? -1 : 1))
    const smaller = (digits) => {
      const place = sorted.indexOf(BigInt(digits))
      return place < 0 ? digits : digits.match(/^0*/)[0] + String(first + BigInt(place))
    }
    return (text) => text.replace(longIdentifier, smaller)
  },
}

function eachText(value, change) {
  if (Array.isArray(value)) return value.map((item) => eachText(item, change))
  return typeof value === 'string' ? change(value) : value
}

function respelled(value, kind, options) {
  const change = (text, respelling) => respelling[kind]?.(text, options) ?? text
  return eachText(value, (text) => respellings.reduce(change, text))
}

export const excusedRows = [
  ...[...respellings, ...corrections, renumbering].map(({ row }) => row),
  ...otherSimplifications.rows,
]

export function isExcused(request, ours) {
  const { fn, options } = request
  const kinds = compared[fn].map((kind) => kind.replace('versions', 'version'))
  const plain = {
    ...request,
    args: request.args.map((one, i) => respelled(one, kinds[i], options)),
  }
  // These functions return versions from a list as they were given.
  const echoes = /sort|Satisfying/.test(fn)
  const plainOurs = echoes ? respelled(ours, 'version', options) : ours

  const isExpected = (asked, answer) => {
    const theirs = oracle(asked)
    const corrected = corrections
      .map((one) => one.answer(asked, theirs))
      .find((one) => one !== undefined)
    if (isDeepStrictEqual(answer, corrected === undefined ? theirs : corrected)) return true
    const isSimplified = fn === 'simplifyRange' && corrected === undefined && ours !== refused
    return isSimplified && otherSimplifications.allow(request, asked, answer, theirs)
  }
  const renumber = renumbering.for(plain)
  return (
    isExpected(plain, plainOurs) ||
    isExpected({ ...plain, args: eachText(plain.args, renumber) }, eachText(plainOurs, renumber))
  )
}
