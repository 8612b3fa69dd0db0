// Small faults in a JavaScript file, each of them one edit.

import { parse } from 'acorn'

/** @typedef {{start: number, end: number, text: string}} Edit */

/** @type {Record<string, string[]>} */
const otherOperators = {
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '===': ['!=='],
  '!==': ['==='],
  '&&': ['||'],
  '||': ['&&'],
  '+': ['-'],
  '-': ['+'],
  '|': ['&'],
}

/** Names that a slip of the hand would exchange. */
const families = [
  ['M', 'm', 'p'],
  ['fM', 'fm', 'fp', 'tM'],
  ['tM', 'tm', 'tp', 'fm'],
  ['fpr', 'tpr'],
  ['xM', 'xm', 'xp'],
  ['a', 'b'],
  ['anum', 'bnum'],
  ['major', 'minor', 'patch'],
  ['loose', 'includePrerelease'],
  ['eq', 'gt', 'gte', 'lt', 'lte'],
]

/**
 * What a character of a string or a regular expression may become, besides nothing.
 * @type {Record<string, string[]>}
 */
const otherCharacters = {
  0: ['1'],
  1: ['0', '2'],
  9: ['8'],
  a: ['b'],
  z: ['y'],
  A: ['B'],
  Z: ['Y'],
  d: ['w'],
  '<': ['<=', '>'],
  '>': ['>=', '<'],
  '*': ['+', '?'],
  '+': ['*'],
  '?': ['*'],
}

/**
 * @param {any} node
 * @param {string} source
 * @returns {Edit[]}
 */
function characterEdits(node, source) {
  const quote = node.type === 'TemplateElement' ? 0 : 1
  return [...source.slice(node.start + quote, node.end - quote)].flatMap((character, i) => {
    const start = node.start + quote + i
    const length = source.startsWith('\\\\', start) ? 2 : 1
    return ['', ...(otherCharacters[character] ?? [])].map((other) => ({
      start,
      end: start + length,
      text: other,
    }))
  })
}

/**
 * The texts that may stand in the place of a whole node.
 * @param {any} node
 * @param {(node: any) => string} textOf
 * @returns {string[]}
 */
function replacements(node, textOf) {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression': {
      const [left, right] = [`(${textOf(node.left)})`, `(${textOf(node.right)})`]
      const others = otherOperators[node.operator] ?? []
      return [left, right, 'true', 'false', ...others.map((one) => `${left} ${one} ${right}`)]
    }
    case 'UnaryExpression':
      return [textOf(node.argument)]
    case 'CallExpression': {
      const lastDropped = `${textOf(node.callee)}(${node.arguments.slice(0, -1).map(textOf)})`
      return [lastDropped, ...[node.callee.object, node.arguments[0]].filter(Boolean).map(textOf)]
    }
    case 'NewExpression':
      return [`new ${textOf(node.callee)}(${node.arguments.slice(0, -1).map(textOf)})`]
    case 'Identifier':
      return [
        ...families.filter((names) => names.includes(node.name)).flat(),
        ...(node.name.endsWith('LOOSE') ? [node.name.slice(0, -5)] : []),
      ]
    case 'Literal':
      if (typeof node.value === 'number')
        return [node.value + 1, node.value - 1].map((n) => `(${n})`)
      return typeof node.value === 'boolean' ? [String(!node.value)] : []
    case 'BlockStatement':
      return ['{}']
    case 'ExpressionStatement':
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return [';']
    default:
      return []
  }
}

/**
 * Every edit, but for those in logging and in the words of errors.
 * @param {string} source
 * @returns {Edit[]}
 */
export function editsOf(source) {
  const textOf = (/** @type {any} */ node) => source.slice(node.start, node.end)
  /** @type {(node: any, texts: string[]) => Edit[]} */
  const replacing = (node, texts) =>
    [...new Set(texts)]
      .filter((text) => text !== textOf(node))
      .map((text) => ({ start: node.start, end: node.end, text }))
  /** @type {(node: any) => Edit[]} */
  const within = (node) => {
    if (Array.isArray(node)) return node.flatMap(within)
    if (typeof node?.type !== 'string' || node.directive) return []
    if (['debug', 'require'].includes((node.expression ?? node).callee?.name)) return []
    const isText = node.type === 'TemplateElement' || node.regex || typeof node.value === 'string'
    return [
      ...replacing(node, replacements(node, textOf)),
      ...(node.test && node.type !== 'SwitchCase' ? replacing(node.test, ['true', 'false']) : []),
      ...(isText && !/^'[A-Z0-9]{4,}'$/.test(textOf(node)) ? characterEdits(node, source) : []),
      ...(node.type === 'ThrowStatement' ? [] : Object.values(node).flatMap(within)),
    ]
  }
  const edits = within(parse(source, { ecmaVersion: 2022 }))
  return [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()]
}
