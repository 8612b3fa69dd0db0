// Speaks semrange's batch protocol for Bun, which has two of the functions and no options:
//   semrange conform --against 'bun bun.mjs'

import { serve } from './serve.mjs'

const { semver } = Reflect.get(globalThis, 'Bun')

await serve(
  {
    compare: ([a, b]) => semver.order(a, b),
    satisfies: ([version, range]) => semver.satisfies(version, range),
  },
  [],
)
