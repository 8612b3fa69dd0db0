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
 * @param {Expression} expression
 * @param {Map<string, Rule>} rules
 * @returns {Part}
 */
function draw(expression, rules) {
  /** @param {Expression} part */
  const inner = (part) => draw(part, rules)
  switch (expression.kind) {
    case 'literal':
      return railroad.Terminal(expression.text === ' ' ? 'space' : expression.text)
    case 'set':
      return railroad.Terminal(expression.text)
    case 'guard':
      return railroad.Comment(`if ${expression.text}`)
    case 'name': {
      if (expression.text === 'EOF') return railroad.Comment('end')
      const rule = rules.get(expression.text)
      // A token with an example has a diagram of its own. The others are drawn in place.
      if (rule && isToken(rule.name) && !hasExamples(rule)) return inner(rule.body)
      const box = railroad.NonTerminal(bnfName(expression.text))
      return Object.assign(box, { tagName: 'a', attrs: { href: `#${bnfName(expression.text)}` } })
    }
    case 'sequence': {
      const parts = joinLiterals(expression.parts).map(inner)
      if (parts.length === 0) return railroad.Skip()
      return parts.length === 1 ? parts[0] : railroad.Sequence(...parts)
    }
    case 'choice': {
      const parts = expression.parts.map(inner)
      return parts.length === 1 ? parts[0] : railroad.Choice(0, ...parts)
    }
    case '?':
      return railroad.Optional(inner(expression.parts[0]))
    case '*':
      return railroad.ZeroOrMore(inner(expression.parts[0]))
    case '+':
      return railroad.OneOrMore(inner(expression.parts[0]))
    case '~':
      return railroad.Terminal(`any but ${leavesOf(expression).join(' and ')}`)
  }
}

/**
 * @param {Rule} rule
 * @param {Map<string, Rule>} rules
 */
function svgOf(rule, rules) {
  const diagram = railroad.Diagram(draw(rule.body, rules))
  const name = bnfName(rule.name)
  Object.assign(diagram.attrs, { xmlns: 'http://www.w3.org/2000/svg', class: 'railroad' })
  // With paper of its own it reads well on a page of any colour.
  const head =
    `<title>${name}</title>\n<style>\n${read('diagram.css')}</style>\n` +
    '<rect class="paper" width="100%" height="100%"></rect>\n'
  return diagram.toString().replace('>\n', `>\n${head}`)
}

/** @param {Rule} rule */
const remarksOn = (rule) =>
  rule.comments.map((line) => ({
    caption: line.replace(/:? `.*/, ''),
    examples: [...line.matchAll(/`(.*?)`/g)].map(([, example]) => example),
  }))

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
      fs.writeFileSync(path.join(folder, grammar, `${name}.svg`), svgOf(rule, known))
      listed.push({ grammar, name, source: rule.source, remarks: remarksOn(rule) })
    }
  }
  fs.writeFileSync(path.join(folder, 'rules.json'), JSON.stringify(listed, null, 2) + '\n')
}

drawAll(process.argv[2])
