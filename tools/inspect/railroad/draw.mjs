// Usage: node draw.mjs OUTPUT_FOLDER
// Draws each rule of the .g4 files as an SVG, and lists the rules in rules.json for the page.

import fs from 'node:fs'
import path from 'node:path'
import railroad from 'railroad-diagrams'
import { readRules } from './g4.mjs'

/**
 * @typedef {import('./g4.mjs').Expression} Expression
 * @typedef {import('./g4.mjs').Rule} Rule
 * @typedef {import('railroad-diagrams').Part} Part
 */

/** @param {string} relative */
const read = (relative) => fs.readFileSync(new URL(relative, import.meta.url), 'utf8')

/** @param {string} name */
const bnfName = (name) =>
  isToken(name) ? name.toLowerCase() : name.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)

/** @param {string} name */
const isToken = (name) => /^[A-Z]/.test(name)

/**
 * Joins neighbours such as '>' '=', which are apart only because every token is one character.
 * @param {Expression[]} parts
 */
function joinLiterals(parts) {
  /** @type {Expression[]} */
  const joined = []
  for (const part of parts) {
    const last = joined.at(-1)
    if (part.kind === 'literal' && last?.kind === 'literal') {
      joined[joined.length - 1] = { kind: 'literal', text: last.text + part.text }
    } else {
      joined.push(part)
    }
  }
  return joined
}

/**
 * @param {Expression} expression
 * @returns {string[]}
 */
const leavesOf = (expression) =>
  'parts' in expression ? expression.parts.flatMap(leavesOf) : [bnfName(expression.text)]

/**
 * What a diagram shows, as data to lay a parse tree against. A `way` numbers a stretch of track
 * that a text may take or leave; its elements in the SVG have that number as `data-way`.
 * @typedef {{text: string} | {characters: string} | {except: string[]} | {rule: string}
 *   | {all: Track[]} | {any: Track[], way: number} | {again: Track, way: number}} Track
 * @typedef {{part: Part, track: Track}} Drawn
 */

/** @param {string} set such as `[a-z]` */
const membersOf = (set) =>
  Array.from({ length: 128 }, (_, code) => String.fromCharCode(code))
    .filter((character) => new RegExp(set).test(character))
    .join('')

/**
 * The class of these characters, as the BNF would write it: `[-0-9A-Za-z]`.
 * @param {string} characters
 */
function classOf(characters) {
  const codes = new Set([...characters.replace('-', '')].map((one) => one.charCodeAt(0)))
  const ends = [...codes]
    .sort((a, b) => a - b)
    .map((code) => (codes.has(code - 1) && codes.has(code + 1) ? '-' : String.fromCharCode(code)))
  return `[${characters.includes('-') ? '-' : ''}${ends.join('').replace(/-+/g, '-')}]`
}

/** @returns {Drawn} */
const skip = () => ({ part: railroad.Skip(), track: { all: [] } })

/**
 * Tokens may not overlap, so a .g4 file spells `[0-9]` as `'0' | NONZERO`. This undoes that.
 * @param {Drawn[]} branches
 * @returns {Drawn | undefined}
 */
function asOneClass(branches) {
  const members = branches.map(({ track }) => {
    if ('characters' in track) return track.characters
    return 'text' in track && track.text.length === 1 ? track.text : ''
  })
  if (members.includes('') || members.every((one) => one.length === 1)) return undefined
  const set = classOf(members.join(''))
  return { part: railroad.Terminal(set), track: { characters: membersOf(set) } }
}

/** Draws one rule. */
class Artist {
  /** The branches whose elements get a number once they are laid out. @type {[Part, Part][]} */
  ways = []

  /** @param {Map<string, Rule>} rules */
  constructor(rules) {
    this.rules = rules
  }

  /**
   * @param {number} straight
   * @param {Drawn[]} branches
   * @returns {Drawn}
   */
  choice(straight, branches) {
    const part = railroad.Choice(straight, ...branches.map((one) => one.part))
    const track = { any: branches.map((one) => one.track), way: this.ways.length }
    for (const branch of branches) this.ways.push([part, branch.part])
    return { part, track }
  }

  /**
   * @param {Drawn} body
   * @returns {Drawn}
   */
  loop(body) {
    const back = railroad.Skip()
    const part = railroad.OneOrMore(body.part, back)
    return { part, track: { again: body.track, way: this.ways.push([part, back]) - 1 } }
  }

  /**
   * @param {string} name
   * @returns {Drawn}
   */
  reference(name) {
    if (name === 'EOF') return { ...skip(), part: railroad.Comment('end') }
    const rule = this.rules.get(name)
    // A token with an example has a diagram of its own. The others are drawn in place.
    if (rule && isToken(name) && !hasExamples(rule)) return this.draw(rule.body)
    const box = railroad.NonTerminal(bnfName(name))
    return {
      part: Object.assign(box, { tagName: 'a', attrs: { href: `#${bnfName(name)}` } }),
      track: name === 'SPACE' ? { text: ' ' } : { rule: bnfName(name) },
    }
  }

  /**
   * @param {Expression} expression
   * @returns {Drawn}
   */
  draw(expression) {
    if ('text' in expression) {
      const { kind, text } = expression
      if (kind === 'name') return this.reference(text)
      if (kind === 'guard') return { ...skip(), part: railroad.Comment(`if ${text}`) }
      const track = kind === 'set' ? { characters: membersOf(text) } : { text }
      return { part: railroad.Terminal(text === ' ' ? 'space' : text), track }
    }
    if (expression.kind === '~') {
      const leaves = leavesOf(expression)
      const except = leaves.map((leaf) => (leaf === 'space' ? ' ' : leaf))
      return { part: railroad.Terminal(`any but ${leaves.join(' and ')}`), track: { except } }
    }
    const { kind, parts } = expression
    const inner = (kind === 'sequence' ? joinLiterals(parts) : parts).map((one) => this.draw(one))
    if (kind === '?') return this.choice(1, [skip(), inner[0]])
    if (kind === '*') return this.choice(1, [skip(), this.loop(inner[0])])
    if (kind === '+') return this.loop(inner[0])
    if (inner.length <= 1) return inner[0] ?? skip()
    if (kind === 'choice') return asOneClass(inner) ?? this.choice(0, inner)
    const part = railroad.Sequence(...inner.map((one) => one.part))
    return { part, track: { all: inner.map((one) => one.track) } }
  }

  /** The layout puts a branch between the two curves that lead to it and from it. */
  numberWays() {
    this.ways.forEach(([{ children }, branch], way) => {
      const at = children.indexOf(branch)
      for (const element of children.slice(at - 1, at + 2)) element.attrs['data-way'] = String(way)
    })
  }
}

/**
 * @param {Rule} rule
 * @param {Map<string, Rule>} rules
 */
function drawRule(rule, rules) {
  const artist = new Artist(rules)
  const { part, track } = artist.draw(rule.body)
  const diagram = railroad.Diagram(part)
  Object.assign(diagram.attrs, { xmlns: 'http://www.w3.org/2000/svg', class: 'railroad' })
  diagram.format()
  artist.numberWays()
  // With paper of its own it reads well on a page of any colour.
  const head =
    `<title>${bnfName(rule.name)}</title>\n<style>\n${read('diagram.css')}</style>\n` +
    '<rect class="paper" width="100%" height="100%"></rect>\n'
  return { svg: diagram.toString().replace('>\n', `>\n${head}`), track }
}

const REFUSED = 'Refused, '

/** @param {string} line */
const remarkIn = (line) => ({
  caption: line.replace(REFUSED, '').replace(/:? `.*/, ''),
  examples: [...line.matchAll(/`(.*?)`/g)].map(([, example]) => example),
})

/** @param {Rule} rule */
const remarksOn = (rule) => rule.comments.filter((line) => !line.startsWith(REFUSED)).map(remarkIn)

/** @param {Rule} rule */
const refusalsOf = (rule) => rule.comments.filter((line) => line.startsWith(REFUSED)).map(remarkIn)

/** @param {Rule} rule */
const hasExamples = (rule) => remarksOn(rule).some(({ examples }) => examples.length > 0)

/** @param {string} folder */
function drawAll(folder) {
  /** @type {Map<string, Rule>} */
  const known = new Map()
  const listed = []
  for (const [grammar, file] of Object.entries({ bnf: 'Bnf.g4', npm: 'Npm.g4' })) {
    const rules = readRules(read(`../../../grammar/${file}`))
    for (const rule of rules) known.set(rule.name, rule)
    fs.mkdirSync(path.join(folder, grammar), { recursive: true })
    for (const rule of rules) {
      const isEntryPoint = grammar === 'bnf' && rule.name === 'text'
      if (isEntryPoint || (isToken(rule.name) && !hasExamples(rule))) continue
      const name = bnfName(rule.name)
      const { svg, track } = drawRule(rule, known)
      fs.writeFileSync(path.join(folder, grammar, `${name}.svg`), svg)
      const [remarks, refusals] = [remarksOn(rule), refusalsOf(rule)]
      listed.push({ grammar, name, source: rule.source, remarks, refusals, track })
    }
  }
  const lines = listed.map((rule) => JSON.stringify(rule))
  fs.writeFileSync(path.join(folder, 'rules.json'), `[\n${lines.join(',\n')}\n]\n`)
}

drawAll(process.argv[2])
