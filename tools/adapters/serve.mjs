// The loop of an adapter. node-semver.mjs has its own, so that it can be copied alone.

import { createInterface } from 'node:readline'

/**
 * Replies to each request on standard input. A function that returns undefined, or that is not
 * listed, is unsupported.
 * @param {Record<string, (args: string[], options: {includePrerelease?: boolean}) => unknown>} functions
 */
export async function serve(functions) {
  for await (const line of createInterface({ input: process.stdin })) {
    try {
      const { fn, args, options = {} } = JSON.parse(line)
      const result = functions[fn]?.(args, options)
      console.log(JSON.stringify(result === undefined ? { unsupported: true } : { result }))
    } catch (error) {
      console.log(JSON.stringify({ error: String(error) }))
    }
  }
}
