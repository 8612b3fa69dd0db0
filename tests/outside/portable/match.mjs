// match.mjs range|alternative|version: how many texts that expression gets wrong in JavaScript.

import { readFileSync } from 'node:fs'

const name = process.argv[2]
const pattern = new RegExp(readFileSync(`${name}.regex`, 'utf8').trimEnd(), 'u')
const accepts = (text) =>
  (name === 'alternative' ? text.split('||') : [text]).every((part) => pattern.test(part))
const cases = JSON.parse(readFileSync(name === 'version' ? 'versions.json' : 'texts.json', 'utf8'))
const wrong = cases.filter(({ text, valid }) => accepts(text) !== valid)
console.log(
  `${wrong.length} wrong of ${cases.length}`,
  ...wrong.map(({ text }) => text.slice(0, 40)),
)
