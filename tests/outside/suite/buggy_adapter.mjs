// Usage: node buggy_adapter.mjs TOPIC BUG... Speaks the batch protocol for a port with those bugs.

import { createInterface } from 'node:readline'
import { bugs, portWith } from './bugs.mjs'

const [topic, ...names] = process.argv.slice(2)
const port = portWith(names.map((name) => bugs[topic][name]))
const functions = ['valid', 'compare', 'validRange', 'satisfies', 'maxSatisfying']

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line)
  try {
    const reply = functions.includes(request.fn) ? { result: port(request) } : { unsupported: true }
    console.log(JSON.stringify(reply))
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }))
  }
}
