// Speaks semrange's batch protocol for Bun, which has `satisfies` and no options:
//   semrange conform --against 'bun bun.mjs'

import { serve } from './serve.mjs'

const { semver } = Reflect.get(globalThis, 'Bun')

await serve({
  satisfies: ([version, range], { includePrerelease }) =>
    includePrerelease ? undefined : semver.satisfies(version, range),
})
