import fs from 'node:fs'
import port from 'semver' // Put your implementation here.

for (const file of fs.readdirSync('suite')) {
  const { cases } = JSON.parse(fs.readFileSync(`suite/${file}`, 'utf8'))
  for (const { fn, args, options, expected, shows } of cases) {
    const result = port[fn](...args, options)
    // For validRange, the suite says only whether the range is valid.
    const got = fn === 'validRange' ? result !== null : result
    if (got !== expected) console.log(fn, args, 'gave', got, '-', shows)
  }
}
