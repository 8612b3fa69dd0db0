// node-semver's answer to a request of `batch`, as a value, or `refused` where it throws.

import semver7 from 'semver'
import semver5 from 'semver-5'
import { exact } from './exact.mjs'

Error.stackTraceLimit = 0 // Many calls throw, and their stacks would take most of the time.

export const refused = Symbol.for('error')

export const releaseFor = (options) => (options.edition === 5 ? semver5 : semver7)

/** For a question about sets, this is the exact answer, and not that of node-semver's function. */
export function oracle({ fn, args, options }) {
  const semver = releaseFor(options)
  try {
    if (fn in exact) return exact[fn](semver, args, options)
    const value =
      fn === 'inc'
        ? semver.inc(args[0], args[1], options, args[2] ?? undefined, args[3] ?? undefined)
        : semver[fn](...structuredClone(args), options)
    return value instanceof semver.SemVer ? value.version : (value ?? null)
  } catch {
    return refused
  }
}
