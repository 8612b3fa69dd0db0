// Speaks semrange's batch protocol for @vltpkg/semver, which is looked for from the current folder:
//   npm install @vltpkg/semver
//   semrange conform --against 'node vlt.mjs'

import { execFileSync } from 'node:child_process'
import { serve } from './serve.mjs'

// Only a module that is evaluated there can resolve an import from the current folder.
const resolve = "process.stdout.write(import.meta.resolve('@vltpkg/semver'))"
const semver = await import(
  String(execFileSync(process.execPath, ['--input-type=module', '-e', resolve]))
)

await serve({
  valid: ([version]) => semver.parse(version)?.toString().split('+')[0] ?? null,
  compare: ([a, b]) => semver.compare(a, b),
  validRange: ([range]) => semver.validRange(range),
  satisfies: ([version, range], { includePrerelease }) =>
    semver.satisfies(version, range, includePrerelease),
  maxSatisfying: ([versions, range], { includePrerelease }) =>
    semver.highest(versions, range, includePrerelease)?.raw ?? null,
  minSatisfying: ([versions, range], { includePrerelease }) =>
    semver.lowest(versions, range, includePrerelease)?.raw ?? null,
  intersects: ([a, b], { includePrerelease }) => semver.intersects(a, b, includePrerelease),
})
