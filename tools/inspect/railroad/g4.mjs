// Reads the part of ANTLR's notation that the two grammars use, and refuses the rest.

/**
 * @typedef {{kind: 'literal' | 'set' | 'name' | 'guard', text: string}} Leaf
 * @typedef {{kind: 'sequence' | 'choice' | '?' | '*' | '+' | '~', parts: Expression[]}} Branch
 * @typedef {Leaf | Branch} Expression
 * @typedef {{name: string, source: string, comments: string[], body: Expression}} Rule
 */

const QUOTED = String.raw`'(?:\\.|[^'\\])*'|\[(?:\\.|[^\]\\])*\]`
const RULE = new RegExp(String.raw`^((?://.*\n)*)((\w+)\s*:((?:${QUOTED}|[^;'[])*);)`, 'gm')
const TOKEN = new RegExp(String.raw`${QUOTED}|\{\w+\}\?|\w+|\S`, 'g')

/**
 * @param {string[]} tokens
 * @returns {Expression}
 */
function readChoice(tokens) {
  /** @type {Expression[][]} */
  const alternatives = [[]]
  while (tokens.length > 0 && tokens[0] !== ')') {
    if (tokens[0] === '|') {
      tokens.shift()
      alternatives.push([])
    } else {
      alternatives[alternatives.length - 1].push(readRepeated(tokens))
    }
  }
  return { kind: 'choice', parts: alternatives.map((parts) => ({ kind: 'sequence', parts })) }
}

/**
 * @param {string[]} tokens
 * @returns {Expression}
 */
function readRepeated(tokens) {
  const atom = readAtom(tokens)
  const kind = tokens[0]
  if (kind !== '?' && kind !== '*' && kind !== '+') return atom
  tokens.shift()
  return { kind, parts: [atom] }
}

/**
 * @param {string[]} tokens
 * @returns {Expression}
 */
function readAtom(tokens) {
  const token = tokens.shift() ?? ''
  if (token === '(') {
    const inner = readChoice(tokens)
    tokens.shift()
    return inner
  }
  if (token === '~') return { kind: '~', parts: [readAtom(tokens)] }
  if (token === '.') return { kind: 'set', text: 'any character' }
  if (token.startsWith("'")) return { kind: 'literal', text: token.slice(1, -1) }
  if (token.startsWith('[')) return { kind: 'set', text: token }
  if (token.startsWith('{')) return { kind: 'guard', text: token.slice(1, -2) }
  if (/^\w+$/.test(token)) return { kind: 'name', text: token }
  throw new Error(`cannot draw ${token}`)
}

/**
 * @param {string} grammar
 * @returns {Rule[]}
 */
export function readRules(grammar) {
  return [...grammar.matchAll(RULE)].map(([, comments, source, name, body]) => ({
    name,
    source,
    comments: [...comments.matchAll(/^\/\/ (.*)$/gm)].map(([, line]) => line),
    body: readChoice(body.match(TOKEN) ?? []),
  }))
}
