import { readdirSync, readFileSync } from 'node:fs'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import port from './port.mjs'

const { values, positionals } = parseArgs({
  options: { level: { type: 'string' } },
  allowPositionals: true,
})
const cases = (positionals.length > 0 ? positionals : ['suite']).flatMap((folder) =>
  readdirSync(folder).flatMap((file) => JSON.parse(readFileSync(`${folder}/${file}`)).cases),
)

let [passed, failed, skipped] = [0, 0, 0]
for (const { fn, args, options, expected, level, shows } of cases) {
  if (!port[fn] || (values.level === 'bnf' && level !== 'bnf')) {
    skipped++
    continue
  }
  let got
  try {
    const result = port[fn](...args, options) ?? null
    got = fn === 'validRange' ? result !== null : (result?.version ?? result)
  } catch (error) {
    got = { threw: String(error) }
  }
  if (isDeepStrictEqual(got, expected)) {
    passed++
  } else {
    failed++
    const [call, wrong, right] = [[...args, options], got, expected].map((x) => JSON.stringify(x))
    console.log(`${fn} ${call} gave ${wrong}, not ${right}.\n  ${shows}`)
  }
}
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`)
process.exitCode = failed > 0 || passed === 0 ? 1 : 0
