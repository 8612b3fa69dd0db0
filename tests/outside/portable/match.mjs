// How many of texts.json the expression gets wrong in JavaScript.

import { readFileSync } from 'node:fs'

const pattern = new RegExp(readFileSync('range.regex', 'utf8').trimEnd(), 'u')
const cases = JSON.parse(readFileSync('texts.json', 'utf8'))
const wrong = cases.filter(({ text, valid }) => pattern.test(text) !== valid)
console.log(
  `${wrong.length} wrong of ${cases.length}`,
  ...wrong.map(({ text }) => text.slice(0, 40)),
)
