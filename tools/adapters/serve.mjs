// The loop of an adapter. node-semver.mjs has its own, so that it can be copied alone.

import { createInterface } from 'node:readline'

/**
 * Replies to each request on standard input. A function or an option that is not listed is
 * unsupported, and so is a request for which the function returns undefined.
 * @param {Record<string, (args: any[], options: {includePrerelease?: boolean}) => unknown>} functions
 * @param {string[]} knownOptions
 */
export async function serve(functions, knownOptions = ['includePrerelease']) {
  for await (const line of createInterface({ input: process.stdin })) {
    try {
      const { fn, args, options = {} } = JSON.parse(line)
      const isSupported =
        Object.hasOwn(functions, fn) &&
        Object.keys(options).every((name) => !options[name] || knownOptions.includes(name))
      const result = isSupported ? functions[fn](args, options) : undefined
      console.log(JSON.stringify(result === undefined ? { unsupported: true } : { result }))
    } catch (error) {
      console.log(JSON.stringify({ error: String(error) }))
    }
  }
}
